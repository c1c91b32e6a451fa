package dev.fathom.internal.command;

import static dev.fathom.spec.Packets.BLIT_BYTES_PER_PIXEL;
import static dev.fathom.spec.Packets.BLIT_DESTINATION_LAYOUT;
import static dev.fathom.spec.Packets.BLIT_SOURCE_LAYOUT;
import static dev.fathom.spec.Packets.BLIT_X;
import static dev.fathom.spec.Packets.BLIT_Y;
import static dev.fathom.spec.SurfaceRegisters.SIZE_HEIGHT;
import static dev.fathom.spec.SurfaceRegisters.SIZE_WIDTH;

import dev.fathom.internal.memory.AddressSpace;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.state.ChipFault;
import dev.fathom.spec.Fault;
import dev.fathom.spec.SurfaceLayout;
import java.util.List;

/** A BLIT packet, checked. */
public record Blit(
    Image source, Image destination, int width, int height, int bytesPerPixel, int writeMask) {
  private static final int MAX_IMAGE_WIDTH = 8191;

  /** One end of a blit: an image in either memory, and the top left of the rectangle in it. */
  public record Image(int address, SurfaceLayout layout, int width, int x, int y) {}

  /** Decodes the words after the header. */
  static Blit decode(int[] words, int at, AddressSpace memories) {
    int control = words[at];
    int bytesPerPixel = BLIT_BYTES_PER_PIXEL.decode(control);
    boolean valid = BLIT_SOURCE_LAYOUT.isValid(control) && BLIT_DESTINATION_LAYOUT.isValid(control);
    ChipFault.require(
        valid && (bytesPerPixel == Short.BYTES || bytesPerPixel == Integer.BYTES),
        Fault.BAD_VALUE,
        control);
    int size = words[at + 7];
    Blit blit =
        new Blit(
            image(words, at + 1, BLIT_SOURCE_LAYOUT.decode(control)),
            image(words, at + 4, BLIT_DESTINATION_LAYOUT.decode(control)),
            SIZE_WIDTH.decode(size),
            SIZE_HEIGHT.decode(size),
            bytesPerPixel,
            words[at + 8]);
    for (Image image : List.of(blit.source, blit.destination)) {
      ChipFault.require(image.x + blit.width <= image.width, Fault.BAD_VALUE, size);
      ChipFault.require(
          memories.holds(image.address, blit.reachBytes(image)), Fault.BAD_ADDRESS, image.address);
    }
    return blit;
  }

  private static Image image(int[] words, int at, SurfaceLayout layout) {
    int width = words[at + 1];
    ChipFault.require(width >= 0 && width <= MAX_IMAGE_WIDTH, Fault.BAD_VALUE, width);
    return new Image(
        words[at], layout, width, BLIT_X.decode(words[at + 2]), BLIT_Y.decode(words[at + 2]));
  }

  /**
   * How far from an image's address the rectangle ends. In every layout its last pixel comes last.
   */
  public long reachBytes(Image image) {
    if (width == 0 || height == 0) {
      return 0;
    }
    return (image.layout.index(image.x + width - 1, image.y + height - 1, image.width) + 1L)
        * bytesPerPixel;
  }

  /** Whether the write mask keeps some bits of the destination. */
  public boolean isMasked() {
    return bytesPerPixel == Integer.BYTES ? writeMask != -1 : (writeMask & 0xffff) != 0xffff;
  }

  /** Copies the rectangle, as if all of it were read before any is written. */
  public void run(AddressSpace memories) {
    if (width == 0) {
      // Its rows reach no memory, so their places were not checked.
      return;
    }
    boolean overlap =
        AddressSpace.isHost(source.address) == AddressSpace.isHost(destination.address)
            && source.address < destination.address + reachBytes(destination)
            && destination.address < source.address + reachBytes(source);
    Memory from = memories.reach(source.address, reachBytes(source));
    Memory to = memories.reach(destination.address, reachBytes(destination));
    int rowsAtOnce = overlap ? height : 1;
    int[] pixels = new int[width * rowsAtOnce];
    for (int top = 0; top < height; top += rowsAtOnce) {
      for (int row = 0; row < rowsAtOnce; row++) {
        readRow(from, top + row, pixels, row * width);
      }
      for (int row = 0; row < rowsAtOnce; row++) {
        writeRow(to, top + row, pixels, row * width);
      }
    }
  }

  private void readRow(Memory memory, int row, int[] pixels, int at) {
    int start = rowAddress(source, row);
    if (source.layout == SurfaceLayout.LINEAR && bytesPerPixel == Integer.BYTES) {
      System.arraycopy(memory.words(), start / Integer.BYTES + source.x, pixels, at, width);
      return;
    }
    for (int i = 0; i < width; i++) {
      pixels[at + i] =
          memory.pixel(
              start + source.layout.columnIndex(source.x + i) * bytesPerPixel, bytesPerPixel);
    }
  }

  private void writeRow(Memory memory, int row, int[] pixels, int at) {
    int start = rowAddress(destination, row);
    if (bytesPerPixel == Integer.BYTES && !isMasked()) {
      int[] words = memory.words();
      for (int i = 0; i < width; i++) {
        words[start / Integer.BYTES + destination.layout.columnIndex(destination.x + i)] =
            pixels[at + i];
      }
      return;
    }
    for (int i = 0; i < width; i++) {
      memory.setPixel(
          start + destination.layout.columnIndex(destination.x + i) * bytesPerPixel,
          bytesPerPixel,
          pixels[at + i],
          writeMask);
    }
  }

  private int rowAddress(Image image, int row) {
    return AddressSpace.offsetOf(image.address)
        + image.layout.rowIndex(image.y + row, image.width) * bytesPerPixel;
  }
}
