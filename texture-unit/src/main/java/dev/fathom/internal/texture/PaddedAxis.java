package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FixedPoint;
import dev.fathom.spec.TextureWrap;

/**
 * One axis of a {@link TextureCopy}. Its texels are counted from the one before the first, so that
 * a position is never negative.
 */
final class PaddedAxis {
  /** Where the bits of a rounded position start, once infinities have been sent below them. */
  private static final int ZERO_BITS = FixedPoint.MAGIC_BITS + TexelAxis.EXPONENT_STEP;

  /** All ones if coordinates stop at the edges, and zero if they repeat. */
  final int clamps;

  private final int size;
  private final TextureWrap wrap;

  PaddedAxis(int size, TextureWrap wrap) {
    this.size = size;
    this.wrap = wrap;
    clamps = wrap == TextureWrap.REPEAT ? 0 : -1;
  }

  /** Writes this axis's words of a row of {@link Scales}. */
  void writeScale(int level, int linear, int[] scales, int at) {
    int span = size(level) * TexelAxis.ONE;
    int fraction = linear * (TexelAxis.ONE - 1);
    scales[at + Scales.SPAN] = Float.floatToRawIntBits((float) span);
    scales[at + Scales.OFFSET] =
        TexelAxis.ONE - linear * (TexelAxis.ONE / 2) - (ZERO_BITS & clamps);
    scales[at + Scales.MASK] = (clamps == 0 ? span - TexelAxis.ONE : -TexelAxis.ONE) | fraction;
    scales[at + Scales.LIMIT] = clamps == 0 ? Integer.MAX_VALUE : ZERO_BITS + span - 1 + linear;
  }

  /** The least that the bits of a rounded position are held to. */
  int floor() {
    return clamps == 0 ? Integer.MIN_VALUE : ZERO_BITS;
  }

  /** Whether the positions of such an axis stay within one texel of its edges. */
  static boolean suits(int size, TextureWrap wrap) {
    return switch (wrap) {
      case REPEAT -> Integer.bitCount(size) == 1;
      case CLAMP_TO_EDGE, CLAMP -> true;
      case MIRRORED_REPEAT, CLAMP_TO_BORDER -> false;
    };
  }

  int size(int level) {
    return Math.max(1, size >> level);
  }

  /** How many 4×4 blocks of texels lie along a level. */
  int blocks(int level) {
    return (size(level) + Block.SIDE - 1) >> 2;
  }

  /** The block of texels at a position, or some texels after it; for the border, the nearest. */
  int blockAt(int level, int position, int after) {
    int texel = (position >> TexelAxis.FRACTION_BITS) - 1 + after;
    int last = size(level) - 1;
    return (clamps == 0 ? texel & last : Math.min(Math.max(texel, 0), last)) >> 2;
  }

  /** The stored texel behind a padded one, or -1 for the border colour. */
  int stored(int level, int padded) {
    int texel = TexelAxis.wrap(padded - 1, size(level), wrap);
    return texel < size(level) ? texel : -1;
  }
}
