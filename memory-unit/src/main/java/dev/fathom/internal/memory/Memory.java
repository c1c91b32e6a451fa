package dev.fathom.internal.memory;

import dev.fathom.spec.MemoryPort;
import dev.fathom.spec.SurfaceLayout;
import java.util.Arrays;
import java.util.Locale;

/**
 * The contents of one memory, as little-endian words. The units index {@link #words} directly.
 *
 * <p>Words are stored only as far as they have been {@link #reach reached}, and the rest are zero:
 * the system can take longer to zero a whole memory than a short replay takes to run.
 */
public final class Memory implements MemoryPort {
  private static final int FIRST_STORED_BYTES = 2 << 20;

  /** Past this the whole is stored, so that the heap never holds two large arrays. */
  private static final int MOST_PARTLY_STORED_BYTES = 32 << 20;

  private final String name;
  private final int sizeBytes;
  private int[] words;

  public Memory(String name, int sizeBytes) {
    this.name = name;
    this.sizeBytes = sizeBytes;
    words = new int[Math.min(sizeBytes, FIRST_STORED_BYTES) / Integer.BYTES];
  }

  /** The stored words. Reaching further replaces the array. */
  public int[] words() {
    return words;
  }

  /** Whether every byte before an address is stored. */
  public boolean hasReached(long end) {
    return end <= (long) words.length * Integer.BYTES;
  }

  /**
   * Stores every byte before an address. Unless they already are, no other thread may be using the
   * memory.
   */
  public void reach(long end) {
    if (!hasReached(end)) {
      long doubled = Long.highestOneBit(end - 1) * 2;
      long bytes = doubled > MOST_PARTLY_STORED_BYTES ? sizeBytes : Math.min(doubled, sizeBytes);
      words = Arrays.copyOf(words, (int) bytes / Integer.BYTES);
    }
  }

  @Override
  public int sizeBytes() {
    return sizeBytes;
  }

  /** Whether a range of bytes lies inside the memory and starts at a multiple of the alignment. */
  public boolean holds(int address, long bytes, int alignmentBytes) {
    return address >= 0
        && address % alignmentBytes == 0
        && bytes >= 0
        && address + bytes <= sizeBytes();
  }

  /** The 2- or 4-byte pixel at a byte address, which must have been reached. */
  public int pixel(int address, int bytesPerPixel) {
    int word = words[address >> 2];
    return bytesPerPixel == Integer.BYTES ? word : word >>> halfShift(address) & 0xffff;
  }

  /** Stores the bits of a 2- or 4-byte pixel that are set in the mask. */
  public void setPixel(int address, int bytesPerPixel, int pixel, int mask) {
    int shift = halfShift(address);
    int bits = bytesPerPixel == Integer.BYTES ? mask : (mask & 0xffff) << shift;
    words[address >> 2] = (words[address >> 2] & ~bits) | (pixel << shift & bits);
  }

  /** The pixels of a surface as they are stored, row after row from the top. */
  public int[] readSurface(Surface surface) {
    reach(surface.end());
    int[] pixels = new int[surface.width() * surface.height()];
    int bytesPerPixel = surface.format().bytesPerPixel();
    for (int y = 0, next = 0; y < surface.height(); y++) {
      int row = surface.addressOf(0, y);
      for (int x = 0; x < surface.width(); x++) {
        pixels[next++] =
            pixel(row + SurfaceLayout.TILED.columnIndex(x) * bytesPerPixel, bytesPerPixel);
      }
    }
    return pixels;
  }

  @Override
  public void read(int address, int[] into, int offset, int count) {
    checkAccess(address, count);
    reach(address + (long) count * Integer.BYTES);
    System.arraycopy(words, address >> 2, into, offset, count);
  }

  @Override
  public void write(int address, int[] from, int offset, int count) {
    checkAccess(address, count);
    reach(address + (long) count * Integer.BYTES);
    System.arraycopy(from, offset, words, address >> 2, count);
  }

  /** Throws unless the host may access these words. */
  public void checkAccess(int address, int count) {
    if (!holds(address, (long) count * Integer.BYTES, Integer.BYTES)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%d words at 0x%x are misaligned or outside the 0x%x bytes of %s",
              count,
              address,
              sizeBytes(),
              name));
    }
  }

  private static int halfShift(int address) {
    return (address & 2) * Byte.SIZE;
  }

  /** Changes no index of {@link #words}, but tells the JIT that adding to it cannot overflow. */
  public static int bounded(int word) {
    return word & (Integer.MAX_VALUE >> 2);
  }
}
