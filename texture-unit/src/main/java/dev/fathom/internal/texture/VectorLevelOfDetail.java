package dev.fathom.internal.texture;

import static dev.fathom.internal.fragment.VectorLanes.FLOATS;
import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.MIN;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.VectorLanes;
import dev.fathom.spec.TextureFilter;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link LevelOfDetail} for plane textures, with a block in each lane. */
final class VectorLevelOfDetail {
  private static final int[] LANE_NUMBERS = VectorLanes.table(lane -> lane);
  private static final int INFINITY_BITS = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);
  private static final int ONE_BITS = Float.floatToRawIntBits(1f);

  // The columns of the steps: how s and t change to the next lane beside and below.
  private static final int S_BESIDE = 0;
  private static final int T_BESIDE = FragmentBatch.BLOCKS;
  private static final int S_BELOW = 2 * FragmentBatch.BLOCKS;
  private static final int T_BELOW = 3 * FragmentBatch.BLOCKS;

  private final float[] steps = new float[4 * FragmentBatch.BLOCKS];

  /** Does what {@link LevelOfDetail#choose} does, and returns the lowest of the levels. */
  int choose(Texture texture, FragmentBatch batch, Lookups lookups) {
    int count = batch.liveCount;
    if (texture.needsLod()) {
      gather(batch, lookups.s, lookups.t, steps);
      measure(texture, steps, lookups.level, count);
      takeLogarithms(texture, lookups.level, count);
    } else {
      Arrays.fill(lookups.level, 0, count, 0);
    }
    int finest = pick(texture, lookups, count);
    lookups.addSecondLevels(count, texture.mipmap);
    return finest;
  }

  private static void gather(FragmentBatch batch, float[] s, float[] t, float[] steps) {
    int[] covered = batch.covered;
    int[] blocks = batch.live;
    for (int live = 0, count = batch.liveCount; live < count; live++) {
      int at = live * Block.LANES + Block.laneOrFirst(covered[blocks[live]], Block.MIDDLE_LANE);
      steps[S_BESIDE + live] = s[at ^ 1] - s[at];
      steps[T_BESIDE + live] = t[at ^ 1] - t[at];
      steps[S_BELOW + live] = s[at ^ Block.SIDE] - s[at];
      steps[T_BELOW + live] = t[at ^ Block.SIDE] - t[at];
    }
  }

  /** The bits of each block's greater squared step, in texels. */
  private static void measure(Texture texture, float[] steps, int[] bits, int count) {
    FloatVector width = FloatVector.broadcast(FLOATS, (float) texture.layout.width());
    FloatVector height = FloatVector.broadcast(FLOATS, (float) texture.layout.height());
    for (int live = 0; live < count; live += STEP) {
      FloatVector a = FloatVector.fromArray(FLOATS, steps, S_BESIDE + live).mul(width);
      FloatVector b = FloatVector.fromArray(FLOATS, steps, T_BESIDE + live).mul(height);
      FloatVector c = FloatVector.fromArray(FLOATS, steps, S_BELOW + live).mul(width);
      FloatVector d = FloatVector.fromArray(FLOATS, steps, T_BELOW + live).mul(height);
      IntVector beside = a.mul(a).add(b.mul(b)).reinterpretAsInts().and(Integer.MAX_VALUE);
      IntVector below = c.mul(c).add(d.mul(d)).reinterpretAsInts().and(Integer.MAX_VALUE);
      beside.max(below).min(INFINITY_BITS).intoArray(bits, live);
    }
  }

  private static void takeLogarithms(Texture texture, int[] values, int count) {
    for (int live = 0; live < count; live += STEP) {
      IntVector linear = IntVector.fromArray(INTS, values, live).sub(ONE_BITS).lanewise(ASHR, 11);
      IntVector mantissa = linear.and(0xfff);
      IntVector bend =
          IntVector.broadcast(INTS, 0x1000)
              .sub(mantissa)
              .mul(mantissa)
              .mul(LevelOfDetail.BEND)
              .lanewise(ASHR, 20);
      linear
          .add(bend)
          .add(16)
          .lanewise(ASHR, 5)
          .add(texture.lodBias)
          .min(texture.maxLod)
          .max(texture.minLod)
          .intoArray(values, live);
    }
  }

  private static int pick(Texture texture, Lookups lookups, int count) {
    int magnify = texture.magnify == TextureFilter.LINEAR ? 1 : 0;
    int minify = texture.minify == TextureFilter.LINEAR ? 1 : 0;
    int rounding = LevelOfDetail.rounding(texture.mipmap);
    int finest = texture.lastLevel();
    int last = finest * LevelOfDetail.ONE;
    for (int live = 0; live < count; live += STEP) {
      IntVector lod = IntVector.fromArray(INTS, lookups.level, live);
      IntVector clamped = lod.max(0).min(last);
      IntVector level = clamped.add(rounding).lanewise(ASHR, LevelOfDetail.FRACTION_BITS);
      IntVector number = IntVector.fromArray(INTS, LANE_NUMBERS, 0).add(live);
      number.intoArray(lookups.live, live);
      level.intoArray(lookups.level, live);
      lod.max(0).min(1).mul(minify - magnify).add(magnify).intoArray(lookups.linear, live);
      clamped.and(LevelOfDetail.ONE - 1).intoArray(lookups.weight, live);
      // Lanes past the count become a level beyond any.
      IntVector past = number.sub(count - 1).max(0).lanewise(LSHL, Byte.SIZE);
      finest = Math.min(finest, level.or(past).reduceLanes(MIN));
    }
    return finest;
  }
}
