package dev.fathom.internal.rop;

import static dev.fathom.spec.RopRegisters.COLOR_CONTROL;
import static dev.fathom.spec.RopRegisters.COLOR_WRITE_MASK;
import static dev.fathom.spec.RopRegisters.DITHER_ENABLE;
import static dev.fathom.spec.RopRegisters.LOGIC_ENABLE;
import static dev.fathom.spec.RopRegisters.LOGIC_OPERATION;

import dev.fathom.internal.fragment.Rgba;
import dev.fathom.internal.state.RegisterValues;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.EarlyDepthMode;
import dev.fathom.spec.LogicOperation;
import dev.fathom.spec.Parameters;
import dev.fathom.spec.PixelFormat;
import org.jspecify.annotations.Nullable;

/** The ROP's registers, decoded. */
public final class RopState {
  final RenderTarget target;
  final AlphaTest alpha;
  final StencilTest stencil;
  final DepthTest depth;
  final EarlyDepthPlan plan;
  final @Nullable Blend blend;
  final @Nullable LogicOperation logic;
  final boolean dither;

  /** The bits of a stored pixel that may change. */
  final int colorBits;

  public RopState(RegisterValues registers, RenderTarget target, ChipDesign design) {
    this.target = target;
    alpha = AlphaTest.decode(registers);
    stencil = StencilTest.decode(registers, target);
    depth = DepthTest.decode(registers, target);
    // Colour written over the depth buffer would leave the tiles' ranges wrong.
    boolean hierarchical = design.get(Parameters.HIERARCHICAL_Z) && !target.overlapsItself();
    plan = new EarlyDepthPlan(depth, stencil, alpha, design.get(Parameters.EARLY_Z), hierarchical);
    int control = registers.get(COLOR_CONTROL);
    logic = LOGIC_ENABLE.decode(control) ? LOGIC_OPERATION.decode(control) : null;
    blend = logic == null ? Blend.decode(registers) : null;
    dither = DITHER_ENABLE.decode(control) && logic == null;
    colorBits = colorBits(registers, target.color().format());
  }

  static int colorBits(RegisterValues registers, PixelFormat format) {
    int channels = COLOR_WRITE_MASK.decode(registers.get(COLOR_CONTROL));
    int mask = 0;
    for (int channel = 0; channel < 4; channel++) {
      mask |= ((channels >> channel & 1) * Rgba.ONE) << (channel * Byte.SIZE);
    }
    return format.fromRgba8(mask);
  }

  public RenderTarget target() {
    return target;
  }

  public AlphaTest alpha() {
    return alpha;
  }

  public StencilTest stencil() {
    return stencil;
  }

  public DepthTest depth() {
    return depth;
  }

  public EarlyDepthPlan plan() {
    return plan;
  }

  /** Whether the depth buffer is used at all. */
  public boolean usesDepthBuffer() {
    return plan.mode != EarlyDepthMode.IDLE;
  }

  /** Whether an early test can see the draw's own late writes, and so tell when they land. */
  public boolean seesLateWrites() {
    return plan.testsLate && (plan.rejectsTiles || plan.testsDepthEarly || plan.testsStencilEarly);
  }

  public boolean writesColor() {
    return colorBits != 0;
  }

  /** Whether writing a colour needs the stored one. */
  public boolean readsColor() {
    return writesColor()
        && (blend != null || logic != null || colorBits != target.color().format().fromRgba8(-1));
  }
}
