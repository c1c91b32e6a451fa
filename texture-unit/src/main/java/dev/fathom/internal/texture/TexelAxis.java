package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.FixedPoint;
import dev.fathom.spec.TextureWrap;

/** Turns one texture coordinate into texel numbers. Positions have 8 fractional bits. */
final class TexelAxis {
  static final int FRACTION_BITS = 8;
  static final int ONE = 1 << FRACTION_BITS;

  /** Twice the largest texture, and within what {@link FixedPoint} can round. */
  private static final int LIMIT = 1 << 21;

  private static final int UNUSED_BITS = Integer.numberOfLeadingZeros(LIMIT);

  /** Added to the bits of a float, this sends infinities and NaNs below every large number. */
  static final int EXPONENT_STEP = 1 << 23;

  private TexelAxis() {}

  /** The position of a coordinate; for a linear filter, counted from the first texel's centre. */
  static int position(float coordinate, int size, TextureWrap wrap, boolean linear) {
    // Whole periods go first, so that large coordinates keep their fraction.
    float reduced =
        switch (wrap) {
          case REPEAT -> coordinate - nearestWhole(coordinate);
          case MIRRORED_REPEAT -> coordinate - 2 * nearestWhole(coordinate / 2);
          case CLAMP_TO_EDGE, CLAMP, CLAMP_TO_BORDER -> coordinate;
        };
    float scaled = reduced * (size * ONE);
    int position;
    if (wrap == TextureWrap.REPEAT) {
      // The low bits are all that a repeat needs, even of a coordinate too large to reduce.
      position = FixedPoint.round(scaled) << UNUSED_BITS >> UNUSED_BITS;
    } else {
      // The sign of a NaN depends on the host, so all that is not finite gets one position.
      position = Float.isFinite(scaled) ? FixedPoint.round(scaled, -LIMIT, LIMIT) : -LIMIT;
    }
    if (wrap == TextureWrap.CLAMP) {
      position = Math.min(Math.max(position, 0), size * ONE - (linear ? 0 : 1));
    }
    return linear ? position - ONE / 2 : position;
  }

  /** The texel that a number stands for. -1 and {@code size} are the border. */
  static int wrap(int texel, int size, TextureWrap wrap) {
    return switch (wrap) {
      case REPEAT -> texel >= 0 && texel < size ? texel : Math.floorMod(texel, size);
      case MIRRORED_REPEAT -> {
        int inPeriod = Math.floorMod(texel, 2 * size);
        yield inPeriod < size ? inPeriod : 2 * size - 1 - inPeriod;
      }
      case CLAMP_TO_EDGE -> Math.min(Math.max(texel, 0), size - 1);
      case CLAMP, CLAMP_TO_BORDER -> Math.min(Math.max(texel, -1), size);
    };
  }

  private static float nearestWhole(float value) {
    return (value + FixedPoint.MAGIC) - FixedPoint.MAGIC;
  }
}
