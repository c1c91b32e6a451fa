package dev.fathom.internal.rop;

import static dev.fathom.internal.fragment.VectorLanes.COLUMNS;
import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.ROWS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static dev.fathom.internal.fragment.VectorLanes.TO_SIGN;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Place;
import dev.fathom.internal.fragment.VectorLanes;
import dev.fathom.internal.memory.Memory;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.StencilOperation;
import dev.fathom.spec.SurfaceLayout;
import jdk.incubator.vector.IntVector;

/** The ROP's kernels with a pixel in each lane. Comparisons take the signs of differences. */
final class VectorRopKernel implements RopKernel {
  private static final int DEPTH_BITS = PixelFormat.DEPTH24_STENCIL8.maxDepth();

  /** One reduction gathers two masks: "less" in the low half, "greater" in the high. */
  private static final int[] LESS_BITS = VectorLanes.table(lane -> 1 << lane);

  private static final int[] GREATER_BITS = VectorLanes.table(lane -> 1 << (Block.LANES + lane));

  @Override
  public int compareDepth(
      CompareFunction function, int[] incoming, int from, int[] stored, int at) {
    int order = 0;
    for (int lane = 0; lane < Block.LANES; lane += STEP) {
      IntVector left = IntVector.fromArray(INTS, incoming, from + lane);
      IntVector right = IntVector.fromArray(INTS, stored, at + lane).and(DEPTH_BITS);
      IntVector less =
          left.sub(right).lanewise(ASHR, 31).and(IntVector.fromArray(INTS, LESS_BITS, lane));
      IntVector greater =
          right.sub(left).lanewise(ASHR, 31).and(IntVector.fromArray(INTS, GREATER_BITS, lane));
      order |= less.or(greater).reduceLanes(OR);
    }
    return RopKernel.passing(function, order);
  }

  @Override
  public int compareTopByte(
      CompareFunction function, int[] pixels, int at, int compareMask, int reference) {
    int order = 0;
    for (int lane = 0; lane < Block.LANES; lane += STEP) {
      IntVector left =
          IntVector.fromArray(INTS, pixels, at + lane)
              .lanewise(LSHR, StencilTest.SHIFT)
              .and(compareMask);
      IntVector right = IntVector.broadcast(INTS, reference);
      IntVector less =
          left.sub(right).lanewise(ASHR, 31).and(IntVector.fromArray(INTS, LESS_BITS, lane));
      IntVector greater =
          right.sub(left).lanewise(ASHR, 31).and(IntVector.fromArray(INTS, GREATER_BITS, lane));
      order |= less.or(greater).reduceLanes(OR);
    }
    return RopKernel.passing(function, order);
  }

  @Override
  public void merge(int[] source, int from, int[] destination, int at, int lanes, int bits) {
    for (int lane = 0; lane < Block.LANES; lane += STEP) {
      IntVector chosen =
          IntVector.broadcast(INTS, lanes)
              .lanewise(LSHL, IntVector.fromArray(INTS, TO_SIGN, lane))
              .lanewise(ASHR, 31)
              .and(bits);
      IntVector old = IntVector.fromArray(INTS, destination, at + lane);
      IntVector.fromArray(INTS, source, from + lane)
          .lanewise(XOR, old)
          .and(chosen)
          .lanewise(XOR, old)
          .intoArray(destination, at + lane);
    }
  }

  /** A tile has 8×8 blocks. */
  @Override
  public void locate(int[] places, int count, int width, int base, int[] into) {
    int perRow = SurfaceLayout.TILED.rowIndex(8 * Block.SIDE, width) / 8;
    for (int i = 0; i < count; i += STEP) {
      IntVector place = IntVector.fromArray(INTS, places, i);
      IntVector row = place.lanewise(ASHR, Place.BITS);
      IntVector inRow =
          place.and(Place.MASK & ~7).or(row.and(7)).lanewise(LSHL, 3).or(place.and(7));
      row.and(Place.MASK & ~7)
          .mul(perRow)
          .add(inRow.lanewise(LSHL, 4))
          .add(base)
          .intoArray(into, i);
    }
  }

  @Override
  public void gather(int[] memory, int[] words, int first, int end, int[] pixels) {
    for (int live = first; live < end; live++) {
      int from = Memory.bounded(words[live]);
      int to = FragmentBatch.firstLane(live);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        IntVector.fromArray(INTS, memory, from + lane).intoArray(pixels, to + lane);
      }
    }
  }

  @Override
  public void scatter(
      int[] pixels, int[] masks, int first, int end, int bits, int[] memory, int[] words) {
    for (int live = first; live < end; live++) {
      int from = FragmentBatch.firstLane(live);
      int to = Memory.bounded(words[live]);
      IntVector lanes = IntVector.broadcast(INTS, masks[live]);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        IntVector chosen =
            lanes
                .lanewise(LSHL, IntVector.fromArray(INTS, TO_SIGN, lane))
                .lanewise(ASHR, 31)
                .and(bits);
        IntVector old = IntVector.fromArray(INTS, memory, to + lane);
        IntVector.fromArray(INTS, pixels, from + lane)
            .lanewise(XOR, old)
            .and(chosen)
            .lanewise(XOR, old)
            .intoArray(memory, to + lane);
      }
    }
  }

  /** Every operation is clamp(((old and keep) xor flip) + step). */
  @Override
  public void updateStencil(
      StencilOperation operation, int reference, int writeMask, int[] stored, int at, int lanes) {
    int keep =
        operation == StencilOperation.ZERO || operation == StencilOperation.REPLACE ? 0 : 0xff;
    int flip =
        switch (operation) {
          case REPLACE -> reference;
          case INVERT -> 0xff;
          default -> 0;
        };
    int step =
        switch (operation) {
          case INCREMENT, INCREMENT_WRAP -> 1;
          case DECREMENT, DECREMENT_WRAP -> -1;
          default -> 0;
        };
    int slack =
        operation == StencilOperation.INCREMENT || operation == StencilOperation.DECREMENT ? 0 : 1;
    applyStencil(keep, flip, step, slack, writeMask << StencilTest.SHIFT, stored, at, lanes);
  }

  private static void applyStencil(
      int keep, int flip, int step, int slack, int bits, int[] stored, int at, int lanes) {
    for (int lane = 0; lane < Block.LANES; lane += STEP) {
      IntVector chosen =
          IntVector.broadcast(INTS, lanes)
              .lanewise(LSHL, IntVector.fromArray(INTS, TO_SIGN, lane))
              .lanewise(ASHR, 31)
              .and(bits);
      IntVector old = IntVector.fromArray(INTS, stored, at + lane);
      IntVector updated =
          old.lanewise(LSHR, StencilTest.SHIFT)
              .and(keep)
              .lanewise(XOR, flip)
              .add(step)
              .max(-slack)
              .min(0xff + slack);
      updated
          .lanewise(LSHL, StencilTest.SHIFT)
          .lanewise(XOR, old)
          .and(chosen)
          .lanewise(XOR, old)
          .intoArray(stored, at + lane);
    }
  }

  @Override
  public int minDepth(int[] stored, int at) {
    int min = DEPTH_BITS;
    for (int lane = 0; lane < Block.LANES; lane += STEP) {
      min =
          Math.min(
              min, IntVector.fromArray(INTS, stored, at + lane).and(DEPTH_BITS).reduceLanes(MIN));
    }
    return min;
  }

  @Override
  public int maxDepth(int[] stored, int at) {
    int max = 0;
    for (int lane = 0; lane < Block.LANES; lane += STEP) {
      max =
          Math.max(
              max, IntVector.fromArray(INTS, stored, at + lane).and(DEPTH_BITS).reduceLanes(MAX));
    }
    return max;
  }

  @Override
  public int planeError(int[] stored, int at, int stepX, int stepY) {
    IntVector errors = IntVector.broadcast(INTS, 0);
    for (int lane = 0; lane < Block.LANES; lane += STEP) {
      IntVector plane =
          IntVector.fromArray(INTS, COLUMNS, lane)
              .mul(stepX)
              .add(IntVector.fromArray(INTS, ROWS, lane).mul(stepY))
              .add(stored[at]);
      IntVector error = IntVector.fromArray(INTS, stored, at + lane).sub(plane);
      errors = errors.or(error.lanewise(XOR, error.lanewise(ASHR, 31)));
    }
    return errors.reduceLanes(OR);
  }
}
