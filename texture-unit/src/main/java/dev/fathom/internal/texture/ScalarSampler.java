package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Rgba;
import dev.fathom.internal.memory.Memory;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.SurfaceLayout;
import dev.fathom.spec.TextureLayout;
import org.jspecify.annotations.Nullable;

/** Samples any texture, a fragment at a time. The plain twin of {@link VectorSampler}. */
final class ScalarSampler {
  private final Memory memory;

  // The look-up in hand.
  private @Nullable Footprints footprints;
  private int level;
  private boolean linear;
  private int referenceDepth;

  ScalarSampler(Memory memory) {
    this.memory = memory;
  }

  /**
   * Fills the shaded lanes of each look-up.
   *
   * @param footprints is told which texels were read, if there is a timing model to care
   */
  void sample(
      Texture texture,
      FragmentBatch batch,
      Lookups lookups,
      int[] out,
      @Nullable Footprints footprints) {
    this.footprints = footprints;
    for (int lookup = 0; lookup < lookups.count; lookup++) {
      int live = lookups.live[lookup];
      level = lookups.level[lookup];
      linear = lookups.linear[lookup] != 0;
      for (int lanes = batch.shaded[live]; lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        out[lookup * Block.LANES + lane] = fragment(texture, lookups, live * Block.LANES + lane);
      }
      if (footprints != null) {
        footprints.close(lookup);
      }
    }
  }

  private int fragment(Texture texture, Lookups lookups, int i) {
    if (texture.compare != null) {
      referenceDepth =
          (int) Math.round(Math.min(Math.max(lookups.r[i], 0.0), 1.0) * texture.format.maxDepth());
    }
    return switch (texture.layout.target()) {
      case PLANE -> image(texture, texture.levelAddresses[level], lookups.s[i], lookups.t[i]);
      case VOLUME -> volume(texture, lookups.s[i], lookups.t[i], lookups.r[i]);
      case CUBE -> {
        CubeFace face = CubeFace.of(lookups.s[i], lookups.t[i], lookups.r[i]);
        yield image(
            texture, imageAddress(texture, face.image), face.s(lookups, i), face.t(lookups, i));
      }
    };
  }

  private int volume(Texture texture, float s, float t, float r) {
    int w = TexelAxis.position(r, texture.depth(level), texture.wrapR, linear);
    int z = w >> TexelAxis.FRACTION_BITS;
    int near = slice(texture, z, s, t);
    return linear ? Rgba.mix(near, slice(texture, z + 1, s, t), w & (TexelAxis.ONE - 1)) : near;
  }

  private int slice(Texture texture, int z, float s, float t) {
    int image = TexelAxis.wrap(z, texture.depth(level), texture.wrapR) + texture.layout.border();
    boolean stored = image >= 0 && image < texture.layout.imageCount(level);
    return stored ? image(texture, imageAddress(texture, image), s, t) : border(texture);
  }

  private int imageAddress(Texture texture, int image) {
    return texture.levelAddresses[level] + image * texture.layout.imageBytes(level);
  }

  private int image(Texture texture, int address, float s, float t) {
    int width = texture.width(level);
    int height = texture.height(level);
    int u = TexelAxis.position(s, width, texture.wrapS, linear);
    int v = TexelAxis.position(t, height, texture.wrapT, linear);
    int x0 = TexelAxis.wrap(u >> TexelAxis.FRACTION_BITS, width, texture.wrapS);
    int y0 = TexelAxis.wrap(v >> TexelAxis.FRACTION_BITS, height, texture.wrapT);
    if (!linear) {
      return texel(texture, address, x0, y0);
    }
    int x1 = TexelAxis.wrap((u >> TexelAxis.FRACTION_BITS) + 1, width, texture.wrapS);
    int y1 = TexelAxis.wrap((v >> TexelAxis.FRACTION_BITS) + 1, height, texture.wrapT);
    int across = u & (TexelAxis.ONE - 1);
    int upper = Rgba.mix(texel(texture, address, x0, y0), texel(texture, address, x1, y0), across);
    int lower = Rgba.mix(texel(texture, address, x0, y1), texel(texture, address, x1, y1), across);
    return Rgba.mix(upper, lower, v & (TexelAxis.ONE - 1));
  }

  private int texel(Texture texture, int imageAddress, int x, int y) {
    TextureLayout layout = texture.layout;
    int column = x + layout.border();
    int row = y + layout.border();
    int storedWidth = layout.storedWidth(level);
    if (column < 0 || row < 0 || column >= storedWidth || row >= layout.storedHeight(level)) {
      return border(texture);
    }
    int bytes = texture.format.bytesPerPixel();
    int address = imageAddress + SurfaceLayout.BLOCKS.index(column, row, storedWidth) * bytes;
    if (footprints != null) {
      footprints.add(address & -(Block.LANES * bytes));
    }
    return toColor(texture, memory.pixel(address, bytes));
  }

  private int border(Texture texture) {
    PixelFormat format = texture.format;
    return format.maxDepth() > 0
        ? toColor(texture, format.fromRgba8(texture.borderColor))
        : texture.borderColor;
  }

  private int toColor(Texture texture, int texel) {
    if (texture.compare == null) {
      return texture.format.toRgba8(texel);
    }
    return texture.compare.passes(referenceDepth, texel & texture.format.maxDepth())
        ? Rgba.grey(Rgba.ONE)
        : 0;
  }
}
