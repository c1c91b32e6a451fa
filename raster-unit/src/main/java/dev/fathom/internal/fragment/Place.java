package dev.fathom.internal.fragment;

import dev.fathom.spec.SurfaceRegisters;

/**
 * A block's position and its primitive's slot, in one int. The next block to the right is one more.
 */
public final class Place {
  /** The bits of a block's column, and above them as many of its row. */
  public static final int BITS =
      Integer.numberOfTrailingZeros(SurfaceRegisters.MAX_SURFACE_SIZE / Block.SIDE);

  public static final int MASK = (1 << BITS) - 1;

  private Place() {}

  /** The place of the block that starts at pixel (x, y). */
  public static int of(int x, int y, int slot) {
    return x >> 2 | y << (BITS - 2) | slot << (2 * BITS);
  }

  public static int x(int place) {
    return (place & MASK) << 2;
  }

  public static int y(int place) {
    return (place >> BITS & MASK) << 2;
  }

  public static int slot(int place) {
    return place >> (2 * BITS);
  }
}
