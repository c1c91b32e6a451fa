package dev.fathom.internal.memory;

import static dev.fathom.spec.SurfaceRegisters.SIZE_HEIGHT;
import static dev.fathom.spec.SurfaceRegisters.SIZE_WIDTH;

import dev.fathom.internal.state.ChipFault;
import dev.fathom.spec.Fault;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.SurfaceLayout;
import dev.fathom.spec.SurfaceRegisters;
import dev.fathom.spec.TextureLayout;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A colour or depth buffer in video memory, in the {@link SurfaceLayout#TILED} layout. */
public record Surface(int address, int width, int height, PixelFormat format) {
  /**
   * The surface that some registers describe.
   *
   * @param size a register with the width and height
   * @throws ChipFault if it is too large, misaligned or outside the memory
   */
  public static Surface checked(Memory memory, int address, int size, PixelFormat format) {
    Surface surface =
        new Surface(address, SIZE_WIDTH.decode(size), SIZE_HEIGHT.decode(size), format);
    ChipFault.require(
        Math.max(surface.width, surface.height) <= SurfaceRegisters.MAX_SURFACE_SIZE,
        Fault.BAD_VALUE,
        size);
    ChipFault.require(
        memory.holds(address, surface.sizeBytes(), TextureLayout.ALIGNMENT_BYTES),
        Fault.BAD_ADDRESS,
        address);
    return surface;
  }

  public int sizeBytes() {
    return SurfaceLayout.TILED.sizeBytes(width, height, format.bytesPerPixel());
  }

  /** The address after its last byte. */
  public int end() {
    return address + sizeBytes();
  }

  /** The byte address of a pixel. The 16 pixels of a 4×4 block follow its top left one. */
  public int addressOf(int x, int y) {
    return address + SurfaceLayout.TILED.index(x, y, width) * format.bytesPerPixel();
  }

  public boolean overlaps(int otherAddress, long otherBytes) {
    return otherAddress < address + sizeBytes() && address < otherAddress + otherBytes;
  }

  /** Written out because a record's own methods take many milliseconds to link at every start. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Surface that
        && address == that.address
        && width == that.width
        && height == that.height
        && format == that.format;
  }

  @Override
  public int hashCode() {
    return Objects.hash(address, width, height, format);
  }
}
