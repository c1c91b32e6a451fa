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
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Coverage and interpolation with a fragment in each lane. */
final class VectorRasterKernel implements RasterKernel {
  private static final float[] FLOAT_COLUMNS = toFloats(COLUMNS);
  private static final float[] FLOAT_ROWS = toFloats(ROWS);

  /** By a block's column or row: the centre of its first pixel. */
  private static final float[] CENTRES = centres();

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
  public void weights(
      Planes p, FragmentBatch batch, int from, int to, float[] second, float[] third) {
    FloatVector secondX = FloatVector.broadcast(FLOATS, p.secondX);
    FloatVector secondY = FloatVector.broadcast(FLOATS, p.secondY);
    FloatVector thirdX = FloatVector.broadcast(FLOATS, p.thirdX);
    FloatVector thirdY = FloatVector.broadcast(FLOATS, p.thirdY);
    FloatVector inverseW = FloatVector.broadcast(FLOATS, p.inverseW);
    FloatVector inverseWX = FloatVector.broadcast(FLOATS, p.inverseWX);
    FloatVector inverseWY = FloatVector.broadcast(FLOATS, p.inverseWY);
    float originX = p.originX;
    float originY = p.originY;
    int[] places = batch.places;
    int[] blocks = batch.live;
    for (int live = from; live < to; live++) {
      int place = places[blocks[live]];
      float x = CENTRES[place & Place.MASK] - originX;
      float y = CENTRES[place >> Place.BITS & Place.MASK] - originY;
      // A vector holds whole rows of a block, so each has the same columns.
      FloatVector dx = FloatVector.fromArray(FLOATS, FLOAT_COLUMNS, 0).add(x);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        FloatVector dy = FloatVector.fromArray(FLOATS, FLOAT_ROWS, lane).add(y);
        FloatVector w =
            FloatVector.broadcast(FLOATS, 1f)
                .div(dx.mul(inverseWX).add(dy.mul(inverseWY)).add(inverseW));
        int i = FragmentBatch.firstLane(live) + lane;
        dx.mul(secondX).add(dy.mul(secondY)).mul(w).intoArray(second, i);
        dx.mul(thirdX).add(dy.mul(thirdY)).mul(w).intoArray(third, i);
      }
    }
  }

  @Override
  public void attribute(
      Gradient gradient, float[] second, float[] third, float[] out, int from, int to) {
    FloatVector base = FloatVector.broadcast(FLOATS, gradient.base);
    FloatVector toSecond = FloatVector.broadcast(FLOATS, gradient.towardSecond);
    FloatVector toThird = FloatVector.broadcast(FLOATS, gradient.towardThird);
    for (int i = from; i < to; i += STEP) {
      FloatVector b = FloatVector.fromArray(FLOATS, second, i);
      FloatVector c = FloatVector.fromArray(FLOATS, third, i);
      b.mul(toSecond).add(c.mul(toThird)).add(base).intoArray(out, i);
    }
  }

  @Override
  public void attributePair(
      Gradient gradient,
      Gradient next,
      float[] second,
      float[] third,
      float[] out,
      float[] nextOut,
      int from,
      int to) {
    FloatVector base = FloatVector.broadcast(FLOATS, gradient.base);
    FloatVector toSecond = FloatVector.broadcast(FLOATS, gradient.towardSecond);
    FloatVector toThird = FloatVector.broadcast(FLOATS, gradient.towardThird);
    FloatVector nextBase = FloatVector.broadcast(FLOATS, next.base);
    FloatVector nextSecond = FloatVector.broadcast(FLOATS, next.towardSecond);
    FloatVector nextThird = FloatVector.broadcast(FLOATS, next.towardThird);
    for (int at = from; at < to; at += Block.LANES) {
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        int i = (at & (FragmentBatch.FRAGMENTS - 1)) + lane;
        FloatVector b = FloatVector.fromArray(FLOATS, second, i);
        FloatVector c = FloatVector.fromArray(FLOATS, third, i);
        b.mul(toSecond).add(c.mul(toThird)).add(base).intoArray(out, i);
        b.mul(nextSecond).add(c.mul(nextThird)).add(nextBase).intoArray(nextOut, i);
      }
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
    Arrays.fill(out, from, to, color0);
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int base = Rgba.channel(color0, shift);
      float towardSecond = Rgba.channel(color1, shift) - base;
      float towardThird = Rgba.channel(color2, shift) - base;
      for (int i = from; i < to; i += STEP) {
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

  private static float[] centres() {
    float[] centres = new float[Place.MASK + 1];
    for (int block = 0; block < centres.length; block++) {
      centres[block] = block * Block.SIDE + 0.5f;
    }
    return centres;
  }

  private static float[] toFloats(int[] table) {
    float[] floats = new float[table.length];
    for (int lane = 0; lane < table.length; lane++) {
      floats[lane] = table[lane];
    }
    return floats;
  }
}
