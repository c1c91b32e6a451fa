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
    for (int lane = 0; lane < Block.LANES; lane++) {
      int dx = Block.column(lane);
      int dy = Block.row(lane);
      int signs =
          (atA + dx * a.stepX + dy * a.stepY)
              | (atB + dx * b.stepX + dy * b.stepY)
              | (atC + dx * c.stepX + dy * c.stepY);
      mask |= (~signs >>> 31) << lane;
    }
    return mask;
  }

  @Override
  public void depth(FragmentBatch batch) {
    for (int block = 0; block < batch.blockCount; block++) {
      DepthPlane p = batch.depthPlane(block);
      int first = p.at(batch.x(block), batch.y(block));
      for (int lane = 0; lane < Block.LANES; lane++) {
        batch.depth[block * Block.LANES + lane] =
            p.toStored(first + Block.column(lane) * p.stepX + Block.row(lane) * p.stepY);
      }
    }
  }

  @Override
  public void weights(Planes[] planes, FragmentBatch batch, float[] second, float[] third) {
    for (int block = 0; block < batch.liveCount; block++) {
      Planes p = planes[batch.slot(batch.live[block])];
      float x = batch.x(batch.live[block]) + 0.5f - p.originX;
      float y = batch.y(batch.live[block]) + 0.5f - p.originY;
      for (int lane = 0; lane < Block.LANES; lane++) {
        float dx = Block.column(lane) + x;
        float dy = Block.row(lane) + y;
        float w = 1 / (dx * p.inverseWX + dy * p.inverseWY + p.inverseW);
        second[block * Block.LANES + lane] = (dx * p.secondX + dy * p.secondY) * w;
        third[block * Block.LANES + lane] = (dx * p.thirdX + dy * p.thirdY) * w;
      }
    }
  }

  @Override
  public void attribute(
      float[] gradients,
      int[] starts,
      int offset,
      float[] second,
      float[] third,
      float[] out,
      int count) {
    for (int block = 0; block < count; block++) {
      int at = starts[block] + offset;
      float base = gradients[at + Gradients.BASE];
      float towardSecond = gradients[at + Gradients.TOWARD_SECOND];
      float towardThird = gradients[at + Gradients.TOWARD_THIRD];
      for (int i = block * Block.LANES; i < (block + 1) * Block.LANES; i++) {
        out[i] = second[i] * towardSecond + third[i] * towardThird + base;
      }
    }
  }

  @Override
  public void color(
      int color0, int color1, int color2, float[] second, float[] third, int[] out, int at) {
    for (int i = at; i < at + Block.LANES; i++) {
      int color = 0;
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        int base = Rgba.channel(color0, shift);
        float change =
            second[i] * (Rgba.channel(color1, shift) - base)
                + third[i] * (Rgba.channel(color2, shift) - base);
        color |= (base + FixedPoint.round(change, -base, Rgba.ONE - base)) << shift;
      }
      out[i] = color;
    }
  }

  @Override
  public void spread(int[] values, int[] out, int count) {
    for (int block = 0; block < count; block++) {
      Arrays.fill(out, block * Block.LANES, (block + 1) * Block.LANES, values[block]);
    }
  }
}
