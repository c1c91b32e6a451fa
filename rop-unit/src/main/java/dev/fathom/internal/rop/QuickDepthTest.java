package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.DepthPlane;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.PixelFormat;

/**
 * The vector twin of {@link DepthUnit#early} for the usual draw: a 32-bit buffer, no stencil test,
 * and a depth test that is decided before texturing.
 *
 * <p>Hierarchical Z rejects only blocks in which every fragment would fail. So the table is first
 * used as it stands, and a stale tile is measured only for a block that has turned out to fail.
 */
final class QuickDepthTest {
  /** More than two depths can differ by. */
  private static final int FAR = 1 << 25;

  private final RopOptions options;
  private final RopKernel kernel;
  private final TileRanges tiles;
  private final FragmentBatch batch;
  private final Verdicts verdicts;
  private final DepthUnit general;
  private final BlockPort port;
  private final VectorDepthKernel depths;
  private final DepthCandidates candidates = new DepthCandidates();
  private boolean wide;

  QuickDepthTest(
      RopOptions options,
      RopKernel kernel,
      Memory memory,
      TileRanges tiles,
      FragmentBatch batch,
      Verdicts verdicts,
      DepthUnit general) {
    this.options = options;
    this.kernel = kernel;
    this.tiles = tiles;
    this.batch = batch;
    this.verdicts = verdicts;
    this.general = general;
    port = new BlockPort(memory);
    depths = new VectorDepthKernel(batch, memory.words(), candidates);
  }

  void bind(Surface depth) {
    port.bind(depth);
    wide = depth.format() == PixelFormat.DEPTH24_STENCIL8;
  }

  boolean suits(RopState state) {
    return wide
        && state.plan.testsDepthEarly
        && !state.plan.testsLate
        && !state.stencil.enabled()
        && state.depth.function() != CompareFunction.NOTEQUAL;
  }

  /** Tests and writes the batch, and numbers its live blocks. Only those get a mask. */
  void run(RopState state) {
    CompareFunction function = state.depth.function();
    int ifEqual = function.passesEqual() ? 1 : 0;
    candidates.leastPassing = function.passesLess() ? -FAR : -ifEqual;
    candidates.mostPassing = function.passesGreater() ? FAR : ifEqual;
    boolean nearerIsLess = !function.passesGreater();
    describeBlocks(nearerIsLess);
    if (nearerIsLess) {
      select(tiles.greatest(), 1 - ifEqual, 0, state.plan.rejectsTiles ? -1 : 0);
    } else {
      select(tiles.least(), ifEqual, -1, state.plan.rejectsTiles ? -1 : 0);
    }
    batch.liveCount = 0;
    if (state.depth.writes()) {
      testAndWrite(state);
    } else {
      depths.test();
      keepPassing(state);
    }
  }

  /** A block that fails is held against its tile as that stood at the time. */
  private void testAndWrite(RopState state) {
    for (int next = 0; next < candidates.count; next++) {
      int end = depths.testAndWrite(next);
      keepWritten(next, end);
      next = end;
      if (next < candidates.count) {
        fail(state, candidates.blocks[next]);
      }
    }
  }

  private void keepPassing(RopState state) {
    int[] blocks = candidates.blocks;
    int[] masks = batch.mask;
    int[] live = batch.live;
    int[] shaded = batch.shaded;
    int kept = 0;
    for (int next = 0, count = candidates.count; next < count; next++) {
      int block = blocks[next];
      if (masks[block] == 0) {
        fail(state, block);
      } else {
        live[kept] = block;
        shaded[kept++] = masks[block];
      }
    }
    batch.liveCount = kept;
  }

  private void fail(RopState state, int block) {
    if (state.plan.rejectsTiles && general.tileRejects(state.depth.function(), block)) {
      verdicts.afterTile[block] = 0;
    }
  }

  private void describeBlocks(boolean nearerIsLess) {
    port.locate(kernel, batch, candidates.facts);
    depths.findTiles(tiles.shift(), tiles.columns());
    for (int block = 0, offset = 0;
        block < batch.blockCount;
        offset += DepthCandidates.PLANE_WORDS) {
      DepthPlane plane = batch.depthPlane(block);
      int end = batch.endOfPrimitive(block);
      depths.spread(plane, offset);
      depths.step(plane, offset, nearerIsLess ? plane.fall : plane.rise, block, end);
      block = end;
    }
  }

  /**
   * Leaves out blocks that lie behind their tile. The draw's own writes only move tiles further
   * from those, so the answers stand.
   *
   * @param limits each tile's farthest depth
   * @param flip zero if a block is behind when its bound plus the slack exceeds the limit, and all
   *     ones if it is when that does not
   */
  private void select(int[] limits, int slack, int flip, int rejectsTiles) {
    int[] facts = candidates.facts;
    int count = 0;
    for (int block = 0; block < batch.blockCount; block++) {
      int room =
          limits[facts[DepthCandidates.TILE + block]]
              - facts[DepthCandidates.BOUND + block]
              - slack;
      int kept = ~(((room >> 31) ^ flip) & rejectsTiles);
      verdicts.afterTile[block] = batch.covered[block] & kept;
      candidates.blocks[count] = block;
      count -= kept;
    }
    candidates.count = count;
  }

  private void keepWritten(int from, int to) {
    int live = batch.liveCount;
    for (int next = from; next < to; next++, live++) {
      int block = candidates.blocks[next];
      batch.live[live] = block;
      batch.shaded[live] = batch.mask[block];
      tiles.markWritten(candidates.facts[DepthCandidates.TILE + block]);
      verdicts.depthQuarters[block] =
          options.sizeBlocks()
              ? DepthCompression.quarters(
                  PixelFormat.DEPTH24_STENCIL8, candidates.written, block * Block.LANES, kernel)
              : DepthCompression.PLAIN_QUARTERS;
    }
    batch.liveCount = live;
  }
}
