package dev.fathom.internal.fragment;

/**
 * The unit of work: 4×4 pixels. Its lanes run row after row from the top left, which is also the
 * order of its pixels in memory, and a mask has a bit per lane.
 */
public final class Block {
  public static final int SIDE = 4;
  public static final int LANES = SIDE * SIDE;
  public static final int FULL = (1 << LANES) - 1;

  /** The upper left of the four middle lanes. */
  public static final int MIDDLE_LANE = 5;

  private static final int FIRST_COLUMN = 0x1111;

  private Block() {}

  public static int column(int lane) {
    return lane % SIDE;
  }

  public static int row(int lane) {
    return lane / SIDE;
  }

  public static boolean has(int mask, int lane) {
    return (mask >> lane & 1) != 0;
  }

  /** A lane if a mask has it, and otherwise the mask's first. It has no branch to mispredict. */
  public static int laneOrFirst(int mask, int lane) {
    return Integer.numberOfTrailingZeros((mask & 1 << lane) | mask << LANES) & (LANES - 1);
  }

  /** How many lanes the first masks of an array have in all. */
  public static int countLanes(int[] masks, int count) {
    int lanes = 0;
    for (int i = 0; i < count; i++) {
      lanes += Integer.bitCount(masks[i]);
    }
    return lanes;
  }

  /** The first pixel of the block that holds a column or a row. */
  public static int start(int pixel) {
    return pixel & -SIDE;
  }

  /** The lanes of the block at column x that lie from {@code left} up to {@code right}. */
  public static int columns(int x, int left, int right) {
    return span(x, left, right, 1) * FIRST_COLUMN;
  }

  /** The lanes of the block at row y that lie from {@code top} up to {@code bottom}. */
  public static int rows(int y, int top, int bottom) {
    return span(y, top, bottom, SIDE);
  }

  private static int span(int origin, int from, int to, int bitsPerStep) {
    int first = Math.max(from - origin, 0);
    int end = Math.min(to - origin, SIDE);
    return ((1 << (end * bitsPerStep)) - 1) & (-1 << (first * bitsPerStep));
  }
}
