package dev.fathom.internal.raster;

import static dev.fathom.internal.fragment.VectorLanes.BITS;
import static dev.fathom.internal.fragment.VectorLanes.COLUMNS;
import static dev.fathom.internal.fragment.VectorLanes.FLOATS;
import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.ROWS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.OR;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.DepthPlane;
import dev.fathom.internal.fragment.FixedPoint;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Place;
import dev.fathom.internal.fragment.Rgba;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Coverage and interpolation with a fragment in each lane. */
final class VectorRasterKernel implements RasterKernel {
  private static final float[] FLOAT_COLUMNS = toFloats(COLUMNS);
  private static final float[] FLOAT_ROWS = toFloats(ROWS);

  /**
   * Every block is written, and the empty ones overwritten: a branch would often be mispredicted.
   */
  @Override
  public int cover(Spans spans, FragmentBatch batch, int first) {
    Edge a = spans.a;
    Edge b = spans.b;
    Edge c = spans.c;
    IntVector dx = IntVector.fromArray(INTS, COLUMNS, 0);
    IntVector dy = IntVector.fromArray(INTS, ROWS, 0);
    IntVector bits = IntVector.fromArray(INTS, BITS, 0);
    IntVector withinA = dx.mul(a.stepX).add(dy.mul(a.stepY));
    IntVector withinB = dx.mul(b.stepX).add(dy.mul(b.stepY));
    IntVector withinC = dx.mul(c.stepX).add(dy.mul(c.stepY));
    IntVector rightA = IntVector.broadcast(INTS, Block.SIDE * a.stepX);
    IntVector rightB = IntVector.broadcast(INTS, Block.SIDE * b.stepX);
    IntVector rightC = IntVector.broadcast(INTS, Block.SIDE * c.stepX);
    int downA = a.stepY;
    int downB = b.stepY;
    int downC = c.stepY;
    int[] places = batch.places;
    int[] covered = batch.covered;
    int block = first;
    int[] runs = spans.runs;
    for (int run = 0, words = spans.words; run < words; run += Spans.RUN_WORDS) {
      IntVector atA = withinA.add(runs[run + Spans.AT_A]);
      IntVector atB = withinB.add(runs[run + Spans.AT_B]);
      IntVector atC = withinC.add(runs[run + Spans.AT_C]);
      // With != the JIT does not unroll this loop, which is too short to gain by it.
      for (int place = runs[run + Spans.START], end = runs[run + Spans.END];
          place != end;
          place++) {
        IntVector outside = atA.or(atB).or(atC).lanewise(ASHR, 31).and(bits);
        for (int row = STEP / Block.SIDE; row < Block.SIDE; row += STEP / Block.SIDE) {
          IntVector signs = atA.add(row * downA).or(atB.add(row * downB)).or(atC.add(row * downC));
          outside =
              outside.or(
                  signs.lanewise(ASHR, 31).and(IntVector.fromArray(INTS, BITS, row * Block.SIDE)));
        }
        int mask = outside.reduceLanes(OR) ^ Block.FULL;
        places[block] = place;
        covered[block] = mask;
        block += -mask >>> 31;
        atA = atA.add(rightA);
        atB = atB.add(rightB);
        atC = atC.add(rightC);
      }
    }
    return block;
  }

  @Override
  public void depth(FragmentBatch batch) {
    for (int i = 0; i < batch.blockCount * Block.LANES; i += STEP) {
      int block = i >> 4;
      int lane = i & (Block.LANES - STEP);
      DepthPlane p = batch.depthPlane(block);
      IntVector.fromArray(INTS, COLUMNS, lane)
          .mul(p.stepX)
          .add(IntVector.fromArray(INTS, ROWS, lane).mul(p.stepY))
          .add(p.at(batch.x(block), batch.y(block)))
          .lanewise(ASHR, DepthPlane.FRACTION_BITS)
          .max(p.min)
          .min(p.max)
          .intoArray(batch.depth, i);
    }
  }

  @Override
  public void weights(Planes[] planes, FragmentBatch batch, float[] second, float[] third) {
    int[] places = batch.places;
    int[] blocks = batch.live;
    for (int live = 0, count = batch.liveCount; live < count; live++) {
      int place = places[blocks[live]];
      Planes p = planes[Place.slot(place)];
      float x = Place.x(place) + 0.5f - p.originX;
      float y = Place.y(place) + 0.5f - p.originY;
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        FloatVector dx = FloatVector.fromArray(FLOATS, FLOAT_COLUMNS, lane).add(x);
        FloatVector dy = FloatVector.fromArray(FLOATS, FLOAT_ROWS, lane).add(y);
        FloatVector w =
            FloatVector.broadcast(FLOATS, 1f)
                .div(dx.mul(p.inverseWX).add(dy.mul(p.inverseWY)).add(p.inverseW));
        int i = FragmentBatch.firstLane(live) + lane;
        dx.mul(p.secondX).add(dy.mul(p.secondY)).mul(w).intoArray(second, i);
        dx.mul(p.thirdX).add(dy.mul(p.thirdY)).mul(w).intoArray(third, i);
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
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        int i = block * Block.LANES + lane;
        FloatVector.fromArray(FLOATS, second, i)
            .mul(towardSecond)
            .add(FloatVector.fromArray(FLOATS, third, i).mul(towardThird))
            .add(base)
            .intoArray(out, i);
      }
    }
  }

  @Override
  public void attributePair(
      float[] gradients,
      int[] starts,
      int offset,
      float[] second,
      float[] third,
      float[] out,
      float[] nextOut,
      int count) {
    for (int block = 0; block < count; block++) {
      int at = starts[block] + offset;
      int next = at + Gradients.FLOATS_PER_WORD;
      FloatVector base = FloatVector.broadcast(FLOATS, gradients[at + Gradients.BASE]);
      FloatVector nextThird =
          FloatVector.broadcast(FLOATS, gradients[next + Gradients.TOWARD_THIRD]);
      FloatVector toSecond = FloatVector.broadcast(FLOATS, gradients[at + Gradients.TOWARD_SECOND]);
      FloatVector toThird = FloatVector.broadcast(FLOATS, gradients[at + Gradients.TOWARD_THIRD]);
      FloatVector nextBase = FloatVector.broadcast(FLOATS, gradients[next + Gradients.BASE]);
      FloatVector nextSecond =
          FloatVector.broadcast(FLOATS, gradients[next + Gradients.TOWARD_SECOND]);
      int first = FragmentBatch.firstLane(block);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        FloatVector b = FloatVector.fromArray(FLOATS, second, first + lane);
        FloatVector c = FloatVector.fromArray(FLOATS, third, first + lane);
        b.mul(toSecond).add(c.mul(toThird)).add(base).intoArray(out, first + lane);
        b.mul(nextSecond).add(c.mul(nextThird)).add(nextBase).intoArray(nextOut, first + lane);
      }
    }
  }

  @Override
  public void color(
      int color0, int color1, int color2, float[] second, float[] third, int[] out, int at) {
    for (int i = at; i < at + Block.LANES; i += STEP) {
      IntVector.broadcast(INTS, color0).intoArray(out, i);
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        int base = Rgba.channel(color0, shift);
        float towardSecond = Rgba.channel(color1, shift) - base;
        float towardThird = Rgba.channel(color2, shift) - base;
        FloatVector.fromArray(FLOATS, second, i)
            .mul(towardSecond)
            .add(FloatVector.fromArray(FLOATS, third, i).mul(towardThird))
            .add(FixedPoint.MAGIC)
            .reinterpretAsInts()
            .max(FixedPoint.MAGIC_BITS - base)
            .min(FixedPoint.MAGIC_BITS + Rgba.ONE - base)
            .sub(FixedPoint.MAGIC_BITS)
            .lanewise(LSHL, shift)
            .add(IntVector.fromArray(INTS, out, i))
            .intoArray(out, i);
      }
    }
  }

  @Override
  public void spread(int[] values, int[] out, int count) {
    for (int i = 0; i < count * Block.LANES; i += STEP) {
      IntVector.broadcast(INTS, values[i >> 4]).intoArray(out, i);
    }
  }

  private static float[] toFloats(int[] table) {
    float[] floats = new float[table.length];
    for (int lane = 0; lane < table.length; lane++) {
      floats[lane] = table[lane];
    }
    return floats;
  }
}
