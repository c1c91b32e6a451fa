package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.Place;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.StencilOperation;
import dev.fathom.spec.SurfaceLayout;

/** The plain twin of {@link VectorRopKernel}. */
final class ScalarRopKernel implements RopKernel {
  private static final int DEPTH_BITS = PixelFormat.DEPTH24_STENCIL8.maxDepth();

  @Override
  public int compareDepth(
      CompareFunction function, int[] incoming, int from, int[] stored, int at) {
    int less = 0;
    int greater = 0;
    for (int lane = 0; lane < Block.LANES; lane++) {
      int difference = incoming[from + lane] - (stored[at + lane] & DEPTH_BITS);
      less |= (difference >>> 31) << lane;
      greater |= (-difference >>> 31) << lane;
    }
    return (function.passesLess() ? less : 0)
        | (function.passesGreater() ? greater : 0)
        | (function.passesEqual() ? Block.FULL & ~(less | greater) : 0);
  }

  @Override
  public int compareTopByte(
      CompareFunction function, int[] pixels, int at, int compareMask, int reference) {
    int passed = 0;
    for (int lane = 0; lane < Block.LANES; lane++) {
      passed |=
          (function.passes(pixels[at + lane] >>> StencilTest.SHIFT & compareMask, reference)
                  ? 1
                  : 0)
              << lane;
    }
    return passed;
  }

  @Override
  public void merge(int[] source, int from, int[] destination, int at, int lanes, int bits) {
    for (int lane = 0; lane < Block.LANES; lane++) {
      int taken = bits & -(lanes >> lane & 1);
      destination[at + lane] = (destination[at + lane] & ~taken) | (source[from + lane] & taken);
    }
  }

  @Override
  public void locate(int[] places, int count, int width, int base, int[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = base + SurfaceLayout.TILED.index(Place.x(places[i]), Place.y(places[i]), width);
    }
  }

  @Override
  public void gather(int[] memory, int[] words, int first, int end, int[] pixels) {
    for (int live = first; live < end; live++) {
      System.arraycopy(memory, words[live], pixels, live * Block.LANES, Block.LANES);
    }
  }

  @Override
  public void scatter(
      int[] pixels, int[] masks, int first, int end, int bits, int[] memory, int[] words) {
    for (int live = first; live < end; live++) {
      merge(pixels, live * Block.LANES, memory, words[live], masks[live], bits);
    }
  }

  @Override
  public void updateStencil(
      StencilOperation operation, int reference, int writeMask, int[] stored, int at, int lanes) {
    int bits = writeMask << StencilTest.SHIFT;
    for (int lane = 0; lane < Block.LANES; lane++) {
      if (Block.has(lanes, lane)) {
        int old = stored[at + lane] >>> StencilTest.SHIFT;
        int updated =
            switch (operation) {
              case KEEP -> old;
              case ZERO -> 0;
              case REPLACE -> reference;
              case INCREMENT -> Math.min(old + 1, 0xff);
              case DECREMENT -> Math.max(old - 1, 0);
              case INVERT -> ~old;
              case INCREMENT_WRAP -> old + 1;
              case DECREMENT_WRAP -> old - 1;
            };
        stored[at + lane] = (stored[at + lane] & ~bits) | (updated << StencilTest.SHIFT & bits);
      }
    }
  }

  @Override
  public int minDepth(int[] stored, int at) {
    int min = DEPTH_BITS;
    for (int lane = 0; lane < Block.LANES; lane++) {
      min = Math.min(min, stored[at + lane] & DEPTH_BITS);
    }
    return min;
  }

  @Override
  public int maxDepth(int[] stored, int at) {
    int max = 0;
    for (int lane = 0; lane < Block.LANES; lane++) {
      max = Math.max(max, stored[at + lane] & DEPTH_BITS);
    }
    return max;
  }

  @Override
  public int planeError(int[] stored, int at, int stepX, int stepY) {
    int errors = 0;
    for (int dy = 0, next = at; dy < Block.SIDE; dy++) {
      for (int dx = 0; dx < Block.SIDE; dx++) {
        int error = stored[next++] - (stored[at] + dx * stepX + dy * stepY);
        errors |= error ^ (error >> 31);
      }
    }
    return errors;
  }
}
