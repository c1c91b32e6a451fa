package dev.fathom.internal.memory.timing;

import dev.fathom.internal.saved.StateFields;
import java.util.Arrays;

/**
 * The tags of a direct-mapped, write-back cache of a surface's 4×4 blocks. Writes carry byte masks,
 * so a block is fetched only when it is read.
 */
public final class BlockCache {
  private static final int LEAST_BLOCK_BYTES = 32;
  private static final int QUARTERS = 4;

  // A line is one word: the block's address, with these in the bits that alignment leaves free.
  private static final int DIRTY_QUARTERS = 7;
  private static final int FILLED = 8;
  private static final int VALID = 16;
  private static final int STATE = DIRTY_QUARTERS | FILLED;

  private final int sizeBytes;
  private final Requests.Lane reads;
  private final Requests.Lane writes;
  private final int[] lines;
  private int blockShift;
  private int indexMask;
  private boolean used;

  public BlockCache(int sizeKb, Requests.Lane reads, Requests.Lane writes) {
    this.sizeBytes = sizeKb * 1024;
    this.reads = reads;
    this.writes = writes;
    lines = new int[sizeBytes / LEAST_BLOCK_BYTES];
    setBlockBytes(LEAST_BLOCK_BYTES);
  }

  /** Sets the size of a line, which flushes the cache if it changes. */
  public void setBlockBytes(int blockBytes) {
    if (blockBytes != 1 << blockShift) {
      flush();
      blockShift = Integer.numberOfTrailingZeros(blockBytes);
      indexMask = (sizeBytes >> blockShift) - 1;
    }
  }

  /**
   * Uses a block, and returns 1 for a miss and 0 for a hit. Sizes are in quarters of a block.
   *
   * @param fetch what memory must give to make the block whole; negative if it need not be
   * @param dirty what writing it back will take, or zero if this use does not change it
   */
  public int access(int address, int fetch, int dirty) {
    int index = (address >>> blockShift) & indexMask;
    int line = lines[index];
    int miss = 0;
    if ((line & ~STATE) != (address | VALID)) {
      writeBack(line);
      line = address | VALID;
      used = true;
      miss = 1;
    }
    if (fetch > 0 && (line & FILLED) == 0) {
      reads.add(address, bytesOf(fetch));
      miss = 1;
    }
    line |= FILLED & ~(fetch >> 31);
    // Without branches, since whether a block is written follows no pattern.
    lines[index] = (line & ~(DIRTY_QUARTERS & (-dirty >> 31))) | dirty;
    return miss;
  }

  /** Forgets a block without writing it back. */
  public void discard(int address) {
    int index = (address >>> blockShift) & indexMask;
    if ((lines[index] & ~STATE) == (address | VALID)) {
      lines[index] = 0;
    }
  }

  /** Writes back and forgets every block. */
  public void flush() {
    if (used) {
      used = false;
      for (int line : lines) {
        writeBack(line);
      }
      Arrays.fill(lines, 0);
    }
  }

  private void writeBack(int line) {
    if ((line & DIRTY_QUARTERS) != 0) {
      writes.add(line & -LEAST_BLOCK_BYTES, bytesOf(line & DIRTY_QUARTERS));
    }
  }

  private int bytesOf(int quarters) {
    return (quarters << blockShift) >> 2;
  }

  public void transfer(StateFields fields) {
    int leastShift = Integer.numberOfTrailingZeros(LEAST_BLOCK_BYTES);
    blockShift = fields.integer("block_shift", blockShift, leastShift, leastShift + 1);
    indexMask = (sizeBytes >> blockShift) - 1;
    int[] tags =
        Arrays.stream(lines).map(line -> line == 0 ? -1 : line & -LEAST_BLOCK_BYTES).toArray();
    int[] filled = Arrays.stream(lines).map(line -> (line & FILLED) / FILLED).toArray();
    int[] dirtyBytes = Arrays.stream(lines).map(line -> bytesOf(line & DIRTY_QUARTERS)).toArray();
    fields.integers("tags", tags, -1, Integer.MAX_VALUE);
    fields.integers("filled", filled, 0, 1);
    fields.integers("dirty_bytes", dirtyBytes, 0, bytesOf(QUARTERS));
    Arrays.setAll(
        lines,
        i ->
            tags[i] < 0
                ? 0
                : (tags[i] & -LEAST_BLOCK_BYTES)
                    | VALID
                    | filled[i] * FILLED
                    | dirtyBytes[i] / bytesOf(1));
    used = true;
  }
}
