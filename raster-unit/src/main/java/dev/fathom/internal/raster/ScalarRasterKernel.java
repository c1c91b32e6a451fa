package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.DepthPlane;
import dev.fathom.internal.fragment.FixedPoint;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Place;
import dev.fathom.internal.fragment.Rgba;
import java.util.Arrays;

/** The plain twin of {@link VectorRasterKernel}. */
final class ScalarRasterKernel implements RasterKernel {
  @Override
  public int cover(Spans spans, FragmentBatch batch, int first) {
    int block = first;
    for (int run = 0; run < spans.words; run += Spans.RUN_WORDS) {
      for (int place = spans.runs[run + Spans.START];
          place < spans.runs[run + Spans.END];
          place++) {
        int mask = inside(spans.a, spans.b, spans.c, Place.x(place), Place.y(place));
        if (mask != 0) {
          batch.places[block] = place;
          batch.covered[block++] = mask;
        }
      }
    }
    return block;
  }

  private static int inside(Edge a, Edge b, Edge c, int x, int y) {
    int atA = a.at(x, y);
    int atB = b.at(x, y);
    int atC = c.at(x, y);
    int mask = 0;
    for (int dy = 0, lane = 0; dy < Block.SIDE; dy++) {
      for (int dx = 0; dx < Block.SIDE; dx++, lane++) {
        int signs =
            (atA + dx * a.stepX + dy * a.stepY)
                | (atB + dx * b.stepX + dy * b.stepY)
                | (atC + dx * c.stepX + dy * c.stepY);
        mask |= (~signs >>> 31) << lane;
      }
    }
    return mask;
  }

  @Override
  public void depth(FragmentBatch batch) {
    for (int block = 0; block < batch.blockCount; block++) {
      DepthPlane p = batch.depthPlane(block);
      int first = p.at(batch.x(block), batch.y(block));
      for (int dy = 0, at = block * Block.LANES; dy < Block.SIDE; dy++) {
        for (int dx = 0; dx < Block.SIDE; dx++) {
          batch.depth[at++] = p.toStored(first + dx * p.stepX + dy * p.stepY);
        }
      }
    }
  }

  @Override
  public void weights(
      Planes p, FragmentBatch batch, int from, int to, float[] second, float[] third) {
    for (int live = from; live < to; live++) {
      float x = batch.x(batch.live[live]) + 0.5f - p.originX;
      float y = batch.y(batch.live[live]) + 0.5f - p.originY;
      for (int row = 0, at = live * Block.LANES; row < Block.SIDE; row++) {
        for (int column = 0; column < Block.SIDE; column++, at++) {
          float dx = column + x;
          float dy = row + y;
          float w = 1 / (dx * p.inverseWX + dy * p.inverseWY + p.inverseW);
          second[at] = (dx * p.secondX + dy * p.secondY) * w;
          third[at] = (dx * p.thirdX + dy * p.thirdY) * w;
        }
      }
    }
  }

  @Override
  public void attribute(
      Gradient gradient, float[] second, float[] third, float[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = second[i] * gradient.towardSecond + third[i] * gradient.towardThird + gradient.base;
    }
  }

  @Override
  public void color(
      int color0,
      int color1,
      int color2,
      float[] second,
      float[] third,
      int[] out,
      int from,
      int to) {
    Arrays.fill(out, from, to, 0);
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int base = Rgba.channel(color0, shift);
      float towardSecond = Rgba.channel(color1, shift) - base;
      float towardThird = Rgba.channel(color2, shift) - base;
      for (int i = from; i < to; i++) {
        float change = second[i] * towardSecond + third[i] * towardThird;
        out[i] |= (base + FixedPoint.round(change, -base, Rgba.ONE - base)) << shift;
      }
    }
  }
}
