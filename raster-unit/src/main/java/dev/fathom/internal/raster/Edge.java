package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.Block;

/** A half-plane: pixel (x, y) is inside where stepX × x + stepY × y + origin ≥ 0. */
final class Edge {
  /** How far along a row the value of {@link #at} may be stepped, as well as down a band. */
  static final int REACH_PIXELS = 128;

  private static final long FAR = 1 << 30;

  int stepX;
  int stepY;
  long origin;

  /**
   * Where the edge reaches furthest out in the row of blocks at y = 0, and how that moves with y.
   */
  private double crossing;

  private double crossingSlope;

  /**
   * Becomes the half-plane in which a (px − x) + b (py − y) + margin is positive, with everything
   * in subpixels. Where it is zero, {@code inclusive} decides.
   */
  void set(int a, int b, int x, int y, long margin, boolean inclusive) {
    stepX = a;
    stepY = b;
    long atFirstCentre = (long) a * (Subpixels.HALF - x) + (long) b * (Subpixels.HALF - y) + margin;
    // Centres are whole pixels apart, so dropping the subpixel bits changes no sign.
    origin = (atFirstCentre - (inclusive ? 0 : 1)) >> Subpixels.BITS;
  }

  void setEverywhere() {
    set(0, 0, 0, 0, 0, /* inclusive= */ true);
  }

  /**
   * The function at a pixel, clamped to fit an int. Beyond the clamp it keeps its sign within
   * reach.
   */
  int at(int x, int y) {
    long value = (long) stepX * x + (long) stepY * y + origin;
    return (int) Math.min(Math.max(value, -FAR), FAR);
  }

  /** Must come before {@link #firstColumn} and {@link #endColumn}. */
  void prepareSpans() {
    double inverse = stepX == 0 ? 0 : -1.0 / stepX;
    crossingSlope = stepY * inverse;
    // The slack keeps a crossing that falls exactly on a pixel from rounding to the one before.
    crossing = (origin + (Block.SIDE - 1L) * Math.max(stepY, 0)) * inverse + 0x1p-10;
  }

  /** Raises a first column, but not past any pixel inside the edge in the row of blocks at y. */
  int firstColumn(int y, int first) {
    int boundsLeft = -stepX >> 31;
    return Math.max(first, crossingAt(y) & boundsLeft);
  }

  /** Lowers an end column likewise. */
  int endColumn(int y, int end) {
    int boundsRight = stepX >> 31;
    return Math.min(end - 1, (crossingAt(y) & boundsRight) | (~boundsRight >>> 1)) + 1;
  }

  private int crossingAt(int y) {
    return (int) (crossing + crossingSlope * y);
  }
}
