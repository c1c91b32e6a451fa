package dev.fathom.internal.texture;

import static dev.fathom.internal.fragment.VectorLanes.FLOATS;
import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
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
    if (copy.columns.clamps == 0) {
      repeat(lookups.s, lookups, copy.columns.scales, across);
    } else {
      clamp(lookups.s, lookups, copy.columns.scales, across);
    }
    if (copy.rows.clamps == 0) {
      repeat(lookups.t, lookups, copy.rows.scales, down);
    } else {
      clamp(lookups.t, lookups, copy.rows.scales, down);
    }
    address(copy, lookups, across, down, out, filter.weights);
    filter.filter(texels, out, down, lookups.count * Block.LANES);
    if (footprints != null) {
      footprint.record(texture, copy, batch.shaded, lookups, footprints);
    }
  }

  /** {@link TexelAxis#position} along an axis that repeats, counted from its margin. */
  private static void repeat(float[] coordinates, Lookups lookups, int[] scales, int[] positions) {
    FloatVector magic = FloatVector.broadcast(FLOATS, FixedPoint.MAGIC);
    int[] levels = lookups.level;
    int[] linear = lookups.linear;
    int[] live = lookups.live;
    for (int lookup = 0, count = lookups.count; lookup < count; lookup++) {
      int at = PaddedAxis.scaleAt(levels[lookup], linear[lookup]);
      IntVector mask = IntVector.broadcast(INTS, scales[at + PaddedAxis.MASK]);
      FloatVector span =
          IntVector.broadcast(INTS, scales[at + PaddedAxis.SPAN]).reinterpretAsFloats();
      IntVector offset = IntVector.broadcast(INTS, scales[at + PaddedAxis.OFFSET]);
      int from = FragmentBatch.firstLane(live[lookup]);
      int to = Lookups.firstLane(lookup);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        FloatVector coordinate = FloatVector.fromArray(FLOATS, coordinates, from + lane);
        coordinate
            .sub(coordinate.add(magic).sub(magic))
            .mul(span)
            .add(magic)
            .reinterpretAsInts()
            .add(offset)
            .and(mask)
            .intoArray(positions, to + lane);
      }
    }
  }

  private static void clamp(float[] coordinates, Lookups lookups, int[] scales, int[] positions) {
    int[] levels = lookups.level;
    int[] linear = lookups.linear;
    int[] live = lookups.live;
    for (int lookup = 0, count = lookups.count; lookup < count; lookup++) {
      int at = PaddedAxis.scaleAt(levels[lookup], linear[lookup]);
      IntVector limit = IntVector.broadcast(INTS, scales[at + PaddedAxis.LIMIT]);
      FloatVector span =
          IntVector.broadcast(INTS, scales[at + PaddedAxis.SPAN]).reinterpretAsFloats();
      IntVector offset = IntVector.broadcast(INTS, scales[at + PaddedAxis.OFFSET]);
      IntVector mask = IntVector.broadcast(INTS, scales[at + PaddedAxis.MASK]);
      int from = FragmentBatch.firstLane(live[lookup]);
      int to = Lookups.firstLane(lookup);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        FloatVector.fromArray(FLOATS, coordinates, from + lane)
            .mul(span)
            .add(FixedPoint.MAGIC)
            .reinterpretAsInts()
            .add(TexelAxis.EXPONENT_STEP)
            .max(PaddedAxis.ZERO_BITS)
            .min(limit)
            .add(offset)
            .and(mask)
            .intoArray(positions, to + lane);
      }
    }
  }

  /** Finds each lane's upper left texel in the copy, and its weight across. */
  private static void address(
      TextureCopy copy, Lookups lookups, int[] across, int[] down, int[] offsets, int[] weights) {
    int[] levels = lookups.level;
    int[] pitches = copy.pitches;
    int[] starts = copy.starts;
    for (int lookup = 0, count = lookups.count; lookup < count; lookup++) {
      IntVector pitch = IntVector.broadcast(INTS, pitches[levels[lookup]]);
      IntVector start = IntVector.broadcast(INTS, starts[levels[lookup]]);
      int at = Lookups.firstLane(lookup);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        IntVector position = IntVector.fromArray(INTS, across, at + lane);
        IntVector.fromArray(INTS, down, at + lane)
            .lanewise(ASHR, TexelAxis.FRACTION_BITS)
            .mul(pitch)
            .add(position.lanewise(ASHR, TexelAxis.FRACTION_BITS).lanewise(LSHL, 3).add(start))
            .intoArray(offsets, at + lane);
        IntVector weight = position.and(TexelAxis.ONE - 1);
        weight
            .or(weight.lanewise(LSHL, Short.SIZE))
            .intoArray(weights, at + lane + VectorFilter.FIRST_WEIGHT);
      }
    }
  }
}
