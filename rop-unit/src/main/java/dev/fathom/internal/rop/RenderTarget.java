package dev.fathom.internal.rop;

import static dev.fathom.spec.SurfaceRegisters.COLOR_ADDRESS;
import static dev.fathom.spec.SurfaceRegisters.COLOR_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.DEPTH_ADDRESS;
import static dev.fathom.spec.SurfaceRegisters.DEPTH_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.DEPTH_PRESENT;
import static dev.fathom.spec.SurfaceRegisters.SURFACE_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.SURFACE_SIZE;

import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import dev.fathom.internal.state.RegisterValues;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The buffers that draws and clears go to. */
public record RenderTarget(Surface color, @Nullable Surface depth) {
  /**
   * Decodes the surface registers.
   *
   * @throws ChipFault if a buffer is too large, misaligned or outside video memory
   */
  public static RenderTarget decode(RegisterValues registers, Memory memory) {
    int size = registers.get(SURFACE_SIZE);
    int formats = registers.get(SURFACE_FORMAT);
    return new RenderTarget(
        Surface.checked(memory, registers.get(COLOR_ADDRESS), size, COLOR_FORMAT.decode(formats)),
        DEPTH_PRESENT.decode(formats)
            ? Surface.checked(
                memory, registers.get(DEPTH_ADDRESS), size, DEPTH_FORMAT.decode(formats))
            : null);
  }

  /** The address after the last byte of either buffer. */
  public int end() {
    return Math.max(color.end(), depth == null ? 0 : depth.end());
  }

  public boolean overlaps(int address, long bytes) {
    return color.overlaps(address, bytes) || (depth != null && depth.overlaps(address, bytes));
  }

  /** Whether the two buffers share memory, which is a driver's mistake. */
  public boolean overlapsItself() {
    return depth != null && color.overlaps(depth.address(), depth.sizeBytes());
  }

  /** Written out for the same reason as {@link Surface#equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RenderTarget that
        && color.equals(that.color)
        && Objects.equals(depth, that.depth);
  }

  @Override
  public int hashCode() {
    return Objects.hash(color, depth);
  }
}
