package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.spec.MipmapFilter;
import dev.fathom.spec.TextureFilter;
import dev.fathom.spec.TextureLayout;
import dev.fathom.spec.TextureTarget;

/**
 * Picks the filter and mipmap levels of each block, from the differences between three neighbouring
 * lanes. The lanes depend on coverage alone, so early-Z cannot change the choice.
 */
final class LevelOfDetail {
  static final int FRACTION_BITS = 8;
  static final int ONE = 1 << FRACTION_BITS;

  /** Out of 256; it keeps the logarithm's error under 0.01. */
  static final int BEND = 89;

  private LevelOfDetail() {}

  static void choose(Texture texture, FragmentBatch batch, Lookups lookups) {
    for (int live = 0; live < batch.liveCount; live++) {
      int lod = texture.needsLod() ? measure(texture, batch, lookups, live) : 0;
      int clamped = Math.min(Math.max(lod, 0), texture.lastLevel() * ONE);
      TextureFilter filter = lod > 0 ? texture.minify : texture.magnify;
      lookups.live[live] = live;
      lookups.level[live] = (clamped + rounding(texture.mipmap)) >> FRACTION_BITS;
      lookups.linear[live] = filter == TextureFilter.LINEAR ? 1 : 0;
      lookups.weight[live] = clamped & (ONE - 1);
    }
    lookups.addSecondLevels(batch.liveCount, texture.mipmap);
  }

  /** What is added to a level of detail before its fraction is dropped. */
  static int rounding(MipmapFilter filter) {
    return filter == MipmapFilter.LINEAR ? 0 : ONE / 2 - 1;
  }

  /** A live block's level of detail, in fixed point. */
  private static int measure(Texture texture, FragmentBatch batch, Lookups lookups, int live) {
    int at =
        live * Block.LANES + Block.laneOrFirst(batch.covered[batch.live[live]], Block.MIDDLE_LANE);
    // The neighbours are those in the same 2×2 quad.
    float beside = squaredTexels(texture.layout, lookups, at, at ^ 1);
    float below = squaredTexels(texture.layout, lookups, at, at ^ Block.SIDE);
    int lod = halfLog2(Math.max(magnitudeBits(beside), magnitudeBits(below))) + texture.lodBias;
    return Math.max(Math.min(lod, texture.maxLod), texture.minLod);
  }

  /** The squared distance between two lanes' coordinates, in texels of the first level. */
  private static float squaredTexels(TextureLayout layout, Lookups lookups, int from, int to) {
    if (layout.target() == TextureTarget.CUBE) {
      return squaredTexelsOnFace(layout.width(), lookups, from, to);
    }
    float du = (lookups.s[to] - lookups.s[from]) * layout.width();
    float dv = (lookups.t[to] - lookups.t[from]) * layout.height();
    if (layout.target() == TextureTarget.PLANE) {
      return du * du + dv * dv;
    }
    float dw = (lookups.r[to] - lookups.r[from]) * layout.depth();
    return du * du + dv * dv + dw * dw;
  }

  /** Projects both directions on the first one's face, so that a seam is no jump. */
  private static float squaredTexelsOnFace(int size, Lookups lookups, int from, int to) {
    CubeFace face = CubeFace.of(lookups.s[from], lookups.t[from], lookups.r[from]);
    float du = (face.s(lookups, to) - face.s(lookups, from)) * size;
    float dv = (face.t(lookups, to) - face.t(lookups, from)) * size;
    return du * du + dv * dv;
  }

  /** Bits that order as the magnitudes do, with NaN as infinity. */
  private static int magnitudeBits(float value) {
    return Math.min(
        Float.floatToRawIntBits(value) & Integer.MAX_VALUE,
        Float.floatToRawIntBits(Float.POSITIVE_INFINITY));
  }

  /**
   * Half the base-2 logarithm of a float, in fixed point: its exponent plus a parabola through its
   * mantissa.
   */
  private static int halfLog2(int floatBits) {
    int linear = (floatBits - Float.floatToRawIntBits(1f)) >> 11; // 12 fractional bits
    int mantissa = linear & 0xfff;
    int bend = (mantissa * (0x1000 - mantissa) * BEND) >> 20;
    return (linear + bend + 16) >> 5;
  }

  static int toFixed(float lod) {
    return (int) (Math.min(Math.max(lod, -1024), 1024) * ONE);
  }
}
