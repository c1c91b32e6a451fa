package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.spec.PixelFormat;

/**
 * The lossless forms of a block of depth and stencil. A form stores the first pixel whole, the
 * steps to its right and lower neighbours, and the other 13 pixels' errors from that plane, all as
 * signed differences of whole pixels. Memory always holds the plain values; the form decides only
 * how many bytes move.
 */
enum DepthCompression {
  QUARTER_OF_32(1, 21, 4),
  HALF_OF_32(2, 21, 14),
  QUARTER_OF_16(1, 11, 2),
  HALF_OF_16(2, 17, 6);

  /** The size of a block that has no smaller form. */
  static final int PLAIN_QUARTERS = 4;

  /** The size of a block whose pixels are all the same. */
  static final int FLAT_QUARTERS = 1;

  final int quarters;
  final int stepBits;
  final int errorBits;

  DepthCompression(int quarters, int stepBits, int errorBits) {
    this.quarters = quarters;
    this.stepBits = stepBits;
    this.errorBits = errorBits;
  }

  /** The quarters of its plain size that a block's smallest form takes. */
  static int quarters(PixelFormat format, int[] pixels, int at, RopKernel kernel) {
    int stepX = pixels[at + 1] - pixels[at];
    int stepY = pixels[at + Block.SIDE] - pixels[at];
    int steps = (stepX ^ (stepX >> 31)) | (stepY ^ (stepY >> 31));
    int errors = kernel.planeError(pixels, at, stepX, stepY);
    boolean wide = format == PixelFormat.DEPTH24_STENCIL8;
    DepthCompression quarter = wide ? QUARTER_OF_32 : QUARTER_OF_16;
    DepthCompression half = wide ? HALF_OF_32 : HALF_OF_16;
    if (quarter.holds(steps, errors)) {
      return quarter.quarters;
    }
    return half.holds(steps, errors) ? half.quarters : PLAIN_QUARTERS;
  }

  private boolean holds(int stepMagnitudes, int errorMagnitudes) {
    return (stepMagnitudes >>> (stepBits - 1) | errorMagnitudes >>> (errorBits - 1)) == 0;
  }
}
