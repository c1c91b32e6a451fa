package dev.fathom.internal.work;

import dev.fathom.internal.fragment.Place;
import java.util.Arrays;

/**
 * What became of each 4×4 block of fragments. Masks have a bit per pixel, row after row from bit 0
 * at the top left.
 */
public final class BlockLog {
  private static final int OWNER = 0;
  private static final int POSITION = 1;
  private static final int COVERED_AND_SHADED = 2;
  private static final int PASSED_AND_FLAGS = 3;
  private static final int TEXELS_TO = 4;
  private static final int ENTRY_WORDS = 5;

  private static final int MASK_BITS = 16;
  private static final int MASK = 0xffff;

  private static final int CLEARED = 1 << 17;
  private static final int QUARTERS_SHIFT = 20;
  private static final int QUARTERS_MASK = 7;
  private static final int SAMPLES_SHIFT = 24;

  private int[] entries = new int[ENTRY_WORDS * 256];
  private int size;
  private int[] texelBlocks = new int[1024];
  private int texelBlockCount;

  /** The column of the block's left pixels. */
  public int x(int entry) {
    return Place.x(entries[entry * ENTRY_WORDS + POSITION]);
  }

  /** The row of the block's top pixels. */
  public int y(int entry) {
    return Place.y(entries[entry * ENTRY_WORDS + POSITION]);
  }

  /** The fragments that the rasterizer made, or the pixels that a clear covers. */
  public int covered(int entry) {
    return entries[entry * ENTRY_WORDS + COVERED_AND_SHADED] & MASK;
  }

  /** The fragments that reached the texture unit. */
  public int shaded(int entry) {
    return entries[entry * ENTRY_WORDS + COVERED_AND_SHADED] >>> MASK_BITS;
  }

  /** The fragments that passed every test. */
  public int passed(int entry) {
    return entries[entry * ENTRY_WORDS + PASSED_AND_FLAGS] & MASK;
  }

  /**
   * Zero for a block. Otherwise the entry stands for this many blocks that hierarchical Z rejected,
   * and says nothing else.
   */
  public int rejectedBlocks(int entry) {
    return covered(entry) == 0 ? entries[entry * ENTRY_WORDS + POSITION] : 0;
  }

  /**
   * Whether a clear covered the whole block and left nothing in it but the cleared pixel. Never set
   * with fast clear off.
   */
  public boolean cleared(int entry) {
    return (entries[entry * ENTRY_WORDS + PASSED_AND_FLAGS] & CLEARED) != 0;
  }

  /**
   * Zero if the block's depth and stencil were not written. Otherwise the quarters of its plain
   * size that it now takes in memory: 1, 2 or 4, and always 4 with compression off.
   */
  public int depthQuarters(int entry) {
    return entries[entry * ENTRY_WORDS + PASSED_AND_FLAGS] >>> QUARTERS_SHIFT & QUARTERS_MASK;
  }

  /**
   * The nearest or bilinear look-ups that each shaded fragment took, over all textures and levels.
   */
  public int samplesPerFragment(int entry) {
    return entries[entry * ENTRY_WORDS + PASSED_AND_FLAGS] >>> SAMPLES_SHIFT;
  }

  /**
   * The first of the entry's {@link #texelBlockAddresses texel blocks}, which follow the last
   * entry's.
   */
  public int texelBlocksFrom(int entry) {
    return entry == 0 ? 0 : texelBlocksTo(entry - 1);
  }

  /** The end of the entry's texel blocks, exclusive. */
  public int texelBlocksTo(int entry) {
    return entries[entry * ENTRY_WORDS + TEXELS_TO];
  }

  /**
   * The byte addresses of the 4×4 blocks of texels that fragments read: 64 bytes, or 32 of 16-bit
   * texels. Each appears once per entry, unit and level.
   */
  public int[] texelBlockAddresses() {
    return texelBlocks;
  }

  /** The number, within its scene, of the primitive or clear that made the entry. */
  public int owner(int entry) {
    return entries[entry * ENTRY_WORDS + OWNER];
  }

  public int size() {
    return size;
  }

  public void reset() {
    size = 0;
    texelBlockCount = 0;
  }

  /** Must come before that many entries are added. */
  public void reserve(int more) {
    if ((size + more) * ENTRY_WORDS > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (size + more) * ENTRY_WORDS);
    }
  }

  /** Adds a block of a draw, with the blocks of texels that were taken since the last entry. */
  public void addDrawn(
      int owner,
      int place,
      int covered,
      int shaded,
      int passed,
      int depthQuarters,
      int samplesPerFragment) {
    add(
        owner,
        place,
        covered | shaded << MASK_BITS,
        passed | depthQuarters << QUARTERS_SHIFT | samplesPerFragment << SAMPLES_SHIFT);
  }

  public void addCleared(int owner, int x, int y, int covered, int depthQuarters, boolean cleared) {
    add(
        owner,
        Place.of(x, y, 0),
        covered,
        covered | depthQuarters << QUARTERS_SHIFT | (cleared ? CLEARED : 0));
  }

  /** Adds a run of blocks that hierarchical Z rejected. */
  public void addRejected(int owner, int blocks) {
    add(owner, blocks, 0, 0);
  }

  public int texelBlockCount() {
    return texelBlockCount;
  }

  /**
   * The array of byte addresses, in which the caller may write that many after the present ones.
   */
  public int[] roomForTexelBlocks(int more) {
    if (texelBlockCount + more > texelBlocks.length) {
      texelBlocks = Arrays.copyOf(texelBlocks, 2 * (texelBlockCount + more));
    }
    return texelBlocks;
  }

  /** Takes in the written addresses up to {@code end}. */
  public void takeTexelBlocks(int end) {
    texelBlockCount = end;
  }

  private void add(int owner, int position, int coveredAndShaded, int passedAndFlags) {
    int at = size++ * ENTRY_WORDS;

    entries[at + OWNER] = owner;
    entries[at + POSITION] = position;
    entries[at + COVERED_AND_SHADED] = coveredAndShaded;
    entries[at + PASSED_AND_FLAGS] = passedAndFlags;
    entries[at + TEXELS_TO] = texelBlockCount;
  }
}
