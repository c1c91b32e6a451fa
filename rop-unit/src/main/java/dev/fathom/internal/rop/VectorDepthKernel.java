package dev.fathom.internal.rop;

import static dev.fathom.internal.fragment.VectorLanes.BITS;
import static dev.fathom.internal.fragment.VectorLanes.COLUMNS;
import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.ROWS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static dev.fathom.internal.fragment.VectorLanes.TO_SIGN;
import static dev.fathom.internal.rop.DepthCandidates.BOUND;
import static dev.fathom.internal.rop.DepthCandidates.FIRST;
import static dev.fathom.internal.rop.DepthCandidates.PLANE;
import static dev.fathom.internal.rop.DepthCandidates.TILE;
import static dev.fathom.internal.rop.DepthCandidates.WORD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.DepthPlane;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Place;
import dev.fathom.internal.memory.Memory;
import dev.fathom.spec.PixelFormat;
import jdk.incubator.vector.IntVector;

/** Steps, compares and writes the depth of a run of blocks in a 32-bit buffer. */
final class VectorDepthKernel {
  private static final int DEPTH_BITS = PixelFormat.DEPTH24_STENCIL8.maxDepth();
  private static final int GUARD_BITS = DepthPlane.GUARD_BITS;
  private static final int GUARD = (1 << GUARD_BITS) - 1;

  /** Keeps an offset in the planes, and tells the JIT that adding to it cannot overflow. */
  private static final int PLANE_BITS = 0xffff;

  private final FragmentBatch batch;
  private final int[] memory;
  private final DepthCandidates work;

  VectorDepthKernel(FragmentBatch batch, int[] memory, DepthCandidates work) {
    this.batch = batch;
    this.memory = memory;
    this.work = work;
  }

  /** Finds each block's tile, where tiles are 2 to the {@code shift} pixels wide. */
  void findTiles(int shift, int columns) {
    for (int block = 0; block < batch.blockCount; block += STEP) {
      IntVector place = IntVector.fromArray(INTS, batch.places, block);
      IntVector x = place.and(Place.MASK).lanewise(LSHL, 2).lanewise(ASHR, shift);
      IntVector y =
          place.lanewise(ASHR, Place.BITS).and(Place.MASK).lanewise(LSHL, 2).lanewise(ASHR, shift);
      y.mul(columns).add(x).intoArray(work.facts, TILE + block);
    }
  }

  /** Lays a primitive's plane out at an offset in the planes. */
  void spread(DepthPlane p, int offset) {
    int[] planes = work.planes;
    int at = offset & PLANE_BITS;
    IntVector.broadcast(INTS, p.min).intoArray(planes, at + DepthCandidates.MIN);
    IntVector.broadcast(INTS, p.max).intoArray(planes, at + DepthCandidates.MAX);
    for (int lane = 0; lane < Block.LANES; lane += STEP) {
      IntVector.fromArray(INTS, COLUMNS, lane)
          .mul(p.stepX)
          .add(IntVector.fromArray(INTS, ROWS, lane).mul(p.stepY))
          .intoArray(planes, at + DepthCandidates.WITHIN + lane);
    }
  }

  /**
   * {@link DepthPlane#at} for one primitive's blocks, with the guard bits summed apart from the
   * rest. It writes past {@code to}, so primitives must come in order.
   *
   * @param reach the plane's fall or rise, which gives the bounds
   */
  void step(DepthPlane p, int plane, int reach, int from, int to) {
    int[] facts = work.facts;
    long perColumn = p.perColumn * Block.SIDE;
    long perRow = p.perRow * Block.SIDE;
    int block = from;
    do {
      int at = block & (FragmentBatch.BLOCKS - 1);
      IntVector place = IntVector.fromArray(INTS, batch.places, at);
      IntVector x = place.and(Place.MASK);
      IntVector y = place.lanewise(ASHR, Place.BITS).and(Place.MASK);
      IntVector guard =
          x.mul((int) perColumn & GUARD)
              .add(y.mul((int) perRow & GUARD))
              .add((int) p.atZero & GUARD);
      IntVector first =
          x.mul((int) (perColumn >> GUARD_BITS))
              .add(y.mul((int) (perRow >> GUARD_BITS)))
              .add((int) (p.atZero >> GUARD_BITS))
              .add(guard.lanewise(LSHR, GUARD_BITS));
      first.intoArray(facts, FIRST + at);
      first
          .and(p.bounded)
          .add(reach)
          .lanewise(ASHR, DepthPlane.FRACTION_BITS)
          .max(p.min)
          .min(p.max)
          .intoArray(facts, BOUND + at);
      IntVector.broadcast(INTS, plane).intoArray(facts, PLANE + at);
      block += STEP;
    } while (block < to);
  }

  /** Finds the fragments of every candidate that pass, and writes no depth. */
  void test() {
    IntVector least = IntVector.broadcast(INTS, work.leastPassing);
    IntVector most = IntVector.broadcast(INTS, work.mostPassing);
    IntVector depthBits = IntVector.broadcast(INTS, DEPTH_BITS);
    int[] facts = work.facts;
    int[] planes = work.planes;
    int[] blocks = work.blocks;
    int[] covered = batch.covered;
    int[] masks = batch.mask;
    int[] memory = this.memory;
    for (int next = 0, count = work.count; next < count; next++) {
      int block = blocks[next] & (FragmentBatch.BLOCKS - 1);
      int plane = facts[PLANE + block] & PLANE_BITS;
      int at = Memory.bounded(facts[WORD + block]);
      IntVector first = IntVector.broadcast(INTS, facts[FIRST + block]);
      IntVector min = IntVector.fromArray(INTS, planes, plane + DepthCandidates.MIN);
      IntVector max = IntVector.fromArray(INTS, planes, plane + DepthCandidates.MAX);
      IntVector passed = IntVector.broadcast(INTS, 0);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        IntVector change =
            first
                .add(IntVector.fromArray(INTS, planes, plane + DepthCandidates.WITHIN + lane))
                .lanewise(ASHR, DepthPlane.FRACTION_BITS)
                .max(min)
                .min(max)
                .sub(IntVector.fromArray(INTS, memory, at + lane).and(depthBits));
        IntVector inRange = least.sub(change).and(change.sub(most)).lanewise(ASHR, 31);
        passed = passed.or(inRange.and(IntVector.fromArray(INTS, BITS, lane)));
      }
      masks[block] = passed.reduceLanes(OR) & covered[block];
    }
  }

  /**
   * Tests and writes candidates in order, until one has no fragment that passes. Returns that one,
   * or the end.
   */
  int testAndWrite(int from) {
    IntVector least = IntVector.broadcast(INTS, work.leastPassing);
    IntVector most = IntVector.broadcast(INTS, work.mostPassing);
    IntVector depthBits = IntVector.broadcast(INTS, DEPTH_BITS);
    int[] facts = work.facts;
    int[] planes = work.planes;
    int[] blocks = work.blocks;
    int[] covered = batch.covered;
    int[] masks = batch.mask;
    int[] written = work.written;
    int[] memory = this.memory;
    for (int next = from, count = work.count; next < count; next++) {
      int block = blocks[next] & (FragmentBatch.BLOCKS - 1);
      int plane = facts[PLANE + block] & PLANE_BITS;
      int at = Memory.bounded(facts[WORD + block]);
      IntVector first = IntVector.broadcast(INTS, facts[FIRST + block]);
      IntVector min = IntVector.fromArray(INTS, planes, plane + DepthCandidates.MIN);
      IntVector max = IntVector.fromArray(INTS, planes, plane + DepthCandidates.MAX);
      IntVector lanes = IntVector.broadcast(INTS, covered[block]);
      IntVector passed = IntVector.broadcast(INTS, 0);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        IntVector stored = IntVector.fromArray(INTS, memory, at + lane);
        IntVector change =
            first
                .add(IntVector.fromArray(INTS, planes, plane + DepthCandidates.WITHIN + lane))
                .lanewise(ASHR, DepthPlane.FRACTION_BITS)
                .max(min)
                .min(max)
                .sub(stored.and(depthBits));
        IntVector chosen =
            lanes
                .lanewise(LSHL, IntVector.fromArray(INTS, TO_SIGN, lane))
                .and(least.sub(change))
                .and(change.sub(most))
                .lanewise(ASHR, 31);
        passed = passed.or(chosen.and(IntVector.fromArray(INTS, BITS, lane)));
        IntVector result = stored.add(change.and(chosen));
        result.intoArray(memory, at + lane);
        result.intoArray(written, block * Block.LANES + lane);
      }
      int mask = passed.reduceLanes(OR);
      if (mask == 0) {
        return next;
      }
      masks[block] = mask;
    }
    return work.count;
  }
}
