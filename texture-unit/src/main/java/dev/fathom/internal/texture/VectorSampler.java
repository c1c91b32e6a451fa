package dev.fathom.internal.texture;

import static dev.fathom.internal.fragment.VectorLanes.FLOATS;
import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static dev.fathom.internal.texture.Scales.LIMIT;
import static dev.fathom.internal.texture.Scales.MASK;
import static dev.fathom.internal.texture.Scales.OFFSET;
import static dev.fathom.internal.texture.Scales.PITCH;
import static dev.fathom.internal.texture.Scales.ROWS;
import static dev.fathom.internal.texture.Scales.SPAN;
import static dev.fathom.internal.texture.Scales.START;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FixedPoint;
import dev.fathom.internal.fragment.FragmentBatch;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.jspecify.annotations.Nullable;

/** Samples the common kind of texture from its {@link TextureCopy}. */
final class VectorSampler {
  private static final int LANES = Lookups.MOST * Block.LANES;

  /** Each lane's position on the padded axes. */
  private final int[] across = new int[LANES];

  private final int[] down = new int[LANES];

  private final VectorFilter filter = new VectorFilter();
  private final VectorFootprint footprint = new VectorFootprint(across, down);

  /** Does what {@link ScalarSampler#sample} does. */
  void sample(
      Texture texture,
      TextureCopy copy,
      byte[] texels,
      FragmentBatch batch,
      Lookups lookups,
      int[] out,
      @Nullable Footprints footprints) {
    if ((copy.columns.clamps | copy.rows.clamps) == 0) {
      repeat(copy.scales, lookups, across, down, out, filter.weights);
    } else {
      if ((copy.columns.clamps & copy.rows.clamps) == 0) {
        dropWholes(copy.columns.clamps == 0 ? lookups.s : lookups.t, batch.liveLanes());
      }
      clamp(copy, lookups, across, down, out, filter.weights);
    }
    if (footprints != null) {
      footprint.record(texture, copy, batch.shaded, lookups, footprints);
    }
    // Last, since its texels push the positions out of the host's nearest cache.
    filter.filter(texels, out, down, lookups.count * Block.LANES);
  }

  /**
   * {@link TexelAxis#position} on two axes that repeat, counted from their margins, with each
   * lane's upper left texel in the copy and its weight across.
   */
  private static void repeat(
      int[] scales, Lookups lookups, int[] across, int[] down, int[] offsets, int[] weights) {
    FloatVector magic = FloatVector.broadcast(FLOATS, FixedPoint.MAGIC);
    int[] levels = lookups.level;
    int[] linear = lookups.linear;
    int[] live = lookups.live;
    float[] s = lookups.s;
    float[] t = lookups.t;
    for (int lookup = 0, count = lookups.count; lookup < count; lookup++) {
      int at = Scales.at(levels[lookup], linear[lookup]);
      int from = FragmentBatch.firstLane(live[lookup]);
      int to = Lookups.firstLane(lookup);
      FloatVector width = IntVector.broadcast(INTS, scales[at + SPAN]).reinterpretAsFloats();
      FloatVector height =
          IntVector.broadcast(INTS, scales[at + ROWS + SPAN]).reinterpretAsFloats();
      IntVector left = IntVector.broadcast(INTS, scales[at + OFFSET]);
      IntVector top = IntVector.broadcast(INTS, scales[at + ROWS + OFFSET]);
      IntVector columnMask = IntVector.broadcast(INTS, scales[at + MASK]);
      IntVector rowMask = IntVector.broadcast(INTS, scales[at + ROWS + MASK]);
      IntVector pitch = IntVector.broadcast(INTS, scales[at + PITCH]);
      IntVector start = IntVector.broadcast(INTS, scales[at + START]);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        FloatVector u = FloatVector.fromArray(FLOATS, s, from + lane);
        FloatVector v = FloatVector.fromArray(FLOATS, t, from + lane);
        IntVector x =
            u.sub(u.add(magic).sub(magic))
                .mul(width)
                .add(magic)
                .reinterpretAsInts()
                .add(left)
                .and(columnMask);
        IntVector y =
            v.sub(v.add(magic).sub(magic))
                .mul(height)
                .add(magic)
                .reinterpretAsInts()
                .add(top)
                .and(rowMask);
        x.intoArray(across, to + lane);
        y.intoArray(down, to + lane);
        x.and(TexelAxis.ONE - 1)
            .mul(0x10001)
            .intoArray(weights, to + lane + VectorFilter.FIRST_WEIGHT);
        y.lanewise(ASHR, TexelAxis.FRACTION_BITS)
            .mul(pitch)
            .add(x.lanewise(ASHR, TexelAxis.FRACTION_BITS).lanewise(LSHL, 3).add(start))
            .intoArray(offsets, to + lane);
      }
    }
  }

  /** Readies the coordinates of an axis that repeats for {@link #clamp}. */
  private static void dropWholes(float[] coordinates, int lanes) {
    for (int i = 0; i < lanes; i += STEP) {
      FloatVector coordinate = FloatVector.fromArray(FLOATS, coordinates, i);
      coordinate
          .sub(coordinate.add(FixedPoint.MAGIC).sub(FixedPoint.MAGIC))
          .intoArray(coordinates, i);
    }
  }

  /** Like {@link #repeat}, where an axis clamps. */
  private static void clamp(
      TextureCopy copy, Lookups lookups, int[] across, int[] down, int[] offsets, int[] weights) {
    FloatVector magic = FloatVector.broadcast(FLOATS, FixedPoint.MAGIC);
    IntVector leastX = IntVector.broadcast(INTS, copy.columns.floor());
    IntVector leastY = IntVector.broadcast(INTS, copy.rows.floor());
    int[] scales = copy.scales;
    int[] levels = lookups.level;
    int[] linear = lookups.linear;
    int[] live = lookups.live;
    float[] s = lookups.s;
    float[] t = lookups.t;
    for (int lookup = 0, count = lookups.count; lookup < count; lookup++) {
      int at = Scales.at(levels[lookup], linear[lookup]);
      int from = FragmentBatch.firstLane(live[lookup]);
      int to = Lookups.firstLane(lookup);
      FloatVector width = IntVector.broadcast(INTS, scales[at + SPAN]).reinterpretAsFloats();
      FloatVector height =
          IntVector.broadcast(INTS, scales[at + ROWS + SPAN]).reinterpretAsFloats();
      IntVector left = IntVector.broadcast(INTS, scales[at + OFFSET]);
      IntVector top = IntVector.broadcast(INTS, scales[at + ROWS + OFFSET]);
      IntVector columnMask = IntVector.broadcast(INTS, scales[at + MASK]);
      IntVector rowMask = IntVector.broadcast(INTS, scales[at + ROWS + MASK]);
      IntVector pitch = IntVector.broadcast(INTS, scales[at + PITCH]);
      IntVector start = IntVector.broadcast(INTS, scales[at + START]);
      IntVector right = IntVector.broadcast(INTS, scales[at + LIMIT]);
      IntVector bottom = IntVector.broadcast(INTS, scales[at + ROWS + LIMIT]);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        FloatVector u = FloatVector.fromArray(FLOATS, s, from + lane);
        FloatVector v = FloatVector.fromArray(FLOATS, t, from + lane);
        IntVector x =
            u.mul(width)
                .add(magic)
                .reinterpretAsInts()
                .add(TexelAxis.EXPONENT_STEP)
                .max(leastX)
                .min(right)
                .add(left)
                .and(columnMask);
        IntVector y =
            v.mul(height)
                .add(magic)
                .reinterpretAsInts()
                .add(TexelAxis.EXPONENT_STEP)
                .max(leastY)
                .min(bottom)
                .add(top)
                .and(rowMask);
        x.intoArray(across, to + lane);
        y.intoArray(down, to + lane);
        x.and(TexelAxis.ONE - 1)
            .mul(0x10001)
            .intoArray(weights, to + lane + VectorFilter.FIRST_WEIGHT);
        y.lanewise(ASHR, TexelAxis.FRACTION_BITS)
            .mul(pitch)
            .add(x.lanewise(ASHR, TexelAxis.FRACTION_BITS).lanewise(LSHL, 3).add(start))
            .intoArray(offsets, to + lane);
      }
    }
  }
}
