package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.spec.TextureRegisters;
import java.util.Arrays;

/**
 * The 4×4 blocks of texels that each look-up of a batch read: what the texture cache sees. A
 * look-up has either a bitmap of a window of 4×4 blocks, which only {@link VectorFootprint} makes,
 * or a list.
 */
public final class Footprints {
  /** Eight taps for each lane of a volume. */
  private static final int MOST_PER_LOOKUP = 8 * Block.LANES;

  /** Each stage has {@link Lookups#MOST} entries. This is a power of two. */
  static final int ENTRIES = TextureRegisters.MAX_TEXTURE_UNITS * Lookups.MOST;

  // The columns of the table: the bitmap, the address of its first cell and the bytes from cell to
  // cell; or LISTED, with where the list starts and, as the pitch, its length. The slack keeps them
  // in different sets of the host's cache.
  static final int CELLS = 0;
  static final int ORIGIN = ENTRIES + Lookups.MOST;
  static final int PITCH = 2 * ORIGIN;
  static final int BLOCK_BYTES = 3 * ORIGIN;
  static final int LISTED = -1;

  final int[] table = new int[4 * ORIGIN];
  final int[] listed = new int[ENTRIES * MOST_PER_LOOKUP];

  /** The entries in the order of reading, each plus its live number times {@link #ENTRIES}. */
  final int[] order = new int[ENTRIES + 1];

  /** By live number: where the block's addresses ended in the last {@link #write}. */
  final int[] ends = new int[FragmentBatch.BLOCKS];

  /** The first entry of the stage in hand. */
  int first;

  /** By a live block's entry: its entry in a second level, or zero. */
  private final int[] seconds = new int[ENTRIES];

  private final boolean vector;
  private int stageCount;
  private int lookupCount;
  private int start;
  private int end;
  private int greatest;

  Footprints(boolean vector) {
    this.vector = vector;
  }

  /** How much room {@link #write} may use. */
  public int mostAddresses() {
    return (lookupCount + 1) * FootprintWindows.CELLS + end;
  }

  /**
   * Writes the byte addresses that were read, by live block, then stage, then level. Those of one
   * level are distinct and rising.
   */
  public void write(int liveCount, int[] addresses, int from) {
    if (stageCount == 0) {
      Arrays.fill(ends, from);
      return;
    }
    int count = putInOrder(liveCount);
    if (vector) {
      VectorFootprint.write(this, count, addresses, from);
      return;
    }
    for (int i = 0, at = from; i < count; i++) {
      at = writeList(order[i] % ENTRIES, addresses, at);
      ends[order[i] / ENTRIES] = at;
    }
  }

  /** Where a live block's addresses ended in the last {@link #write}. */
  public int end(int live) {
    return ends[live];
  }

  private int putInOrder(int liveCount) {
    int count = 0;
    int live = 0;
    // One loop with no branch on data: the number of stages is too small for a loop of its own.
    for (int step = liveCount * stageCount, stage = 0; step > 0; step--) {
      int entry = stage * Lookups.MOST + live;
      int second = seconds[entry];
      order[count] = live * ENTRIES + entry;
      order[count + 1] = live * ENTRIES + second;
      count += 1 + (-second >>> 31);
      int more = (++stage - stageCount) >> 31;
      stage &= more;
      live += 1 + more;
    }
    return count;
  }

  int writeList(int entry, int[] addresses, int at) {
    System.arraycopy(listed, table[ORIGIN + entry], addresses, at, table[PITCH + entry]);
    return at + table[PITCH + entry];
  }

  /** Starts a batch. */
  void reset() {
    stageCount = 0;
    lookupCount = 0;
    start = 0;
    end = 0;
    greatest = -1;
  }

  void beginStage(int liveCount, Lookups lookups) {
    first = stageCount++ * Lookups.MOST;
    lookupCount += lookups.count;
    Arrays.fill(seconds, first, first + liveCount, 0);
    for (int lookup = liveCount; lookup < lookups.count; lookup++) {
      seconds[first + lookups.live[lookup]] = first + lookup;
    }
  }

  /** Adds a block to the open list, unless it is there. */
  void add(int address) {
    if (address > greatest) {
      greatest = address;
      listed[end++] = address;
    } else {
      insert(address);
    }
  }

  private void insert(int address) {
    int at = end;
    while (at > start && listed[at - 1] > address) {
      at--;
    }
    if (at > start && listed[at - 1] == address) {
      return;
    }
    for (int i = end++; i > at; i--) {
      listed[i] = listed[i - 1];
    }
    listed[at] = address;
  }

  /** Gives the open list to a look-up. */
  void close(int lookup) {
    table[CELLS + first + lookup] = LISTED;
    table[ORIGIN + first + lookup] = start;
    table[PITCH + first + lookup] = end - start;
    start = end;
    greatest = -1;
  }
}
