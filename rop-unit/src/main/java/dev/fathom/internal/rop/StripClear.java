package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import java.util.Arrays;

/** Clears a row of blocks across one tile of a surface, which is one run of words in memory. */
public final class StripClear {
  /** A strip's width in pixels. It starts at a multiple of this. */
  public static final int WIDTH = 32;

  private final int[] memory;

  StripClear(Memory memory) {
    this.memory = memory.words();
  }

  /** Writes some bits of every pixel, and says whether the pixels are then all the same. */
  boolean fill(Surface surface, int x, int y, int pixel, int bits) {
    int pixelBytes = surface.format().bytesPerPixel();
    int from = surface.addressOf(x, y) / Integer.BYTES;
    int to = from + WIDTH * Block.SIDE * pixelBytes / Integer.BYTES;
    int kept = ~asWord(bits, pixelBytes);
    int written = asWord(pixel & bits, pixelBytes);
    if (kept == 0) {
      Arrays.fill(memory, from, to, written);
      return true;
    }
    int first = asWord((memory[from] & kept) | written, pixelBytes);
    int differences = 0;
    for (int i = from; i < to; i++) {
      memory[i] = (memory[i] & kept) | written;
      differences |= memory[i] ^ first;
    }
    return differences == 0;
  }

  private static int asWord(int pixel, int pixelBytes) {
    return pixelBytes == Integer.BYTES ? pixel : (pixel & 0xffff) * 0x10001;
  }
}
