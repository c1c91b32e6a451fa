package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import dev.fathom.spec.SurfaceLayout;

/**
 * Presents one block of a surface at a time as 16 ints. A 32-bit block is used where it lies; a
 * 16-bit one is unpacked, and packed again by {@link #commit}.
 */
final class BlockPort {
  private final int[] memory;
  private final int[] unpacked = new int[Block.LANES];
  private boolean wide;
  private int baseWord;
  private int width;
  private int openWord;

  /** Holds the open block, from the offset that {@link #open} returned. */
  int[] pixels;

  BlockPort(Memory memory) {
    this.memory = memory.words();
    this.pixels = unpacked;
  }

  void bind(Surface surface) {
    wide = surface.format().bytesPerPixel() == Integer.BYTES;
    baseWord = surface.address() / Integer.BYTES;
    width = surface.width();
    pixels = wide ? memory : unpacked;
  }

  int open(int x, int y) {
    return open(SurfaceLayout.TILED.index(x, y, width));
  }

  /**
   * Finds where each block of a batch lies: its first word if it has 32 bits a pixel, and a number
   * for {@link #openLocated} in any case.
   */
  void locate(RopKernel kernel, FragmentBatch batch, int[] into) {
    kernel.locate(batch.places, batch.blockCount, width, baseWord, into);
  }

  int openLocated(int located) {
    return open(located - baseWord);
  }

  /** Opens the block whose first pixel has this index. */
  private int open(int index) {
    return wide ? baseWord + index : unpack(index);
  }

  private int unpack(int index) {
    openWord = baseWord + index / 2;
    for (int pair = 0; pair < Block.LANES / 2; pair++) {
      unpacked[2 * pair] = memory[openWord + pair] & 0xffff;
      unpacked[2 * pair + 1] = memory[openWord + pair] >>> Short.SIZE;
    }
    return 0;
  }

  /** Makes changes to the open block last. */
  void commit() {
    if (!wide) {
      for (int pair = 0; pair < Block.LANES / 2; pair++) {
        memory[openWord + pair] =
            (unpacked[2 * pair] & 0xffff) | unpacked[2 * pair + 1] << Short.SIZE;
      }
    }
  }
}
