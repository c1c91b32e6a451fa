package dev.fathom.internal.fragment;

/**
 * How a primitive's depth varies over the screen. It depends only on the positions and the offset,
 * so passes over the same vertices agree exactly.
 */
public final class DepthPlane {
  /** Depth is stepped with this many fractional bits, which leaves an int room for the offset. */
  public static final int FRACTION_BITS = 5;

  /** More bits that keep depth exact from block to block, across the largest surface. */
  public static final int GUARD_BITS = 20;

  private static final double SCALE = 1 << (FRACTION_BITS + GUARD_BITS);

  /** Up to this slope, in steps of the buffer per pixel, depth cannot wrap round within a block. */
  private static final double STEEPEST_BOUNDED = 1 << 21;

  /** The primitive's range of depth as stored integers, to which its fragments are clamped. */
  public int min;

  public int max;

  /** From one lane of a block to the next, in fixed point. */
  public int stepX;

  public int stepY;

  /** Depth at pixel (0, 0) and its steps, with the guard bits; they wrap round harmlessly. */
  public long atZero;

  public long perColumn;
  public long perRow;

  /**
   * How far depth falls and rises within a block; {@code bounded} is all ones if that can be
   * trusted.
   */
  public int fall;

  public int rise;
  public int bounded;

  /**
   * Sets the plane, in steps of the buffer.
   *
   * @param depth at the centre of pixel (x, y)
   * @param triangle false for a line, whose fragments can lie so far beyond its ends that depth
   *     wraps round at any slope
   */
  public void set(int x, int y, double depth, double slopeX, double slopeY, boolean triangle) {
    perColumn = (long) (slopeX * SCALE);
    perRow = (long) (slopeY * SCALE);
    atZero = (long) (depth * SCALE) - perColumn * x - perRow * y;
    stepX = (int) ((perColumn + (1 << (GUARD_BITS - 1))) >> GUARD_BITS);
    stepY = (int) ((perRow + (1 << (GUARD_BITS - 1))) >> GUARD_BITS);
    if (triangle && Math.abs(slopeX) + Math.abs(slopeY) < STEEPEST_BOUNDED) {
      bounded = -1;
      fall = (Block.SIDE - 1) * (Math.min(stepX, 0) + Math.min(stepY, 0));
      rise = (Block.SIDE - 1) * (stepX + stepY) - fall;
    } else {
      bounded = 0;
      fall = Integer.MIN_VALUE;
      rise = Integer.MAX_VALUE;
    }
  }

  /**
   * Depth at a pixel's centre, in fixed point. It and the steps may wrap round outside the
   * primitive; their sum is right wherever there is a fragment.
   */
  public int at(int x, int y) {
    return (int) ((atZero + perColumn * x + perRow * y) >> GUARD_BITS);
  }

  /** The least stored depth in a block, given the depth at its first lane. */
  public int blockMin(int first) {
    return toStored((first & bounded) + fall);
  }

  public int blockMax(int first) {
    return toStored((first & bounded) + rise);
  }

  /** A fixed-point depth as a stored integer. */
  public int toStored(int depth) {
    return Math.min(Math.max(depth >> FRACTION_BITS, min), max);
  }
}
