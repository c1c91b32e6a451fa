package dev.fathom.internal.texture;

import static dev.fathom.spec.TextureRegisters.COMBINE_ALPHA;
import static dev.fathom.spec.TextureRegisters.COMBINE_COLOR;
import static dev.fathom.spec.TextureRegisters.TEXTURE_CONSTANT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_ENABLE;

import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.state.RegisterValues;
import org.jspecify.annotations.Nullable;

/** One enabled texture unit: its texture and its combiners. */
public final class Stage {
  final int unit;
  final Texture texture;
  final CombineFunction color;

  /** Null if the colour function gives the right alpha too. */
  final @Nullable CombineFunction alpha;

  final int constant;

  /** Whether all four channels are the texel's times the previous colour's. */
  final boolean modulatesPrevious;

  private Stage(RegisterValues registers, int unit, Memory memory, int maxSize) {
    this.unit = unit;
    texture = new Texture(registers, unit, memory, maxSize);
    color = CombineFunction.decode(registers.get(COMBINE_COLOR.at(unit)));
    CombineFunction alphaFunction = CombineFunction.decode(registers.get(COMBINE_ALPHA.at(unit)));
    alpha = color.givesAlphaOf(alphaFunction) ? null : alphaFunction;
    constant = registers.get(TEXTURE_CONSTANT.at(unit));
    modulatesPrevious = alpha == null && color.modulatesPrevious();
  }

  /**
   * Decodes a unit's registers; null if it is disabled.
   *
   * @throws ChipFault if its texture has a bad size or runs out of memory
   */
  public static @Nullable Stage decode(
      RegisterValues registers, int unit, Memory memory, int maxSize) {
    return TEXTURE_ENABLE.decode(registers.get(TEXTURE_CONTROL.at(unit)))
        ? new Stage(registers, unit, memory, maxSize)
        : null;
  }

  /** Makes the next draw look the texture's copy up again, which counts as a use of it. */
  public void bindAgain() {
    texture.copy = null;
  }

  /** The address after the texture's last byte. */
  public int textureEnd() {
    return texture.address() + texture.sizeBytes();
  }

  /** Whether the texture lies in a range of video memory. */
  public boolean reads(int address, long bytes) {
    return texture.overlaps(address, bytes);
  }
}
