package dev.fathom.internal.fragment;

import dev.fathom.spec.SurfaceRegisters;

/**
 * Blocks of one draw on their way down the pipeline, as one array per attribute.
 *
 * <p>The rasterizer fills the arrays that are indexed by block. The early tests number the blocks
 * that still have fragments, and shading uses those numbers, so its loops have no gaps. Lanes
 * outside a block's mask hold values that mean nothing.
 */
public final class FragmentBatch {
  /** Enough to pay for starting each kernel. Smaller batches measured no faster. */
  public static final int BLOCKS = 64;

  /**
   * The blocks that the chip has between its rasterizer and its ROP. A draw whose fragments depend
   * on its own late writes takes batches of this size; no other can tell.
   */
  public static final int BLOCKS_IN_FLIGHT = 32;

  public static final int FRAGMENTS = BLOCKS * Block.LANES;

  /** The most rows that are rasterized at a time. */
  public static final int ROWS = 32;

  /** Each primitive has a slot, which is not used again before its blocks have gone. */
  public static final int SLOTS = 2 * BLOCKS;

  /** The rasterizer queues the rest of a primitive behind the batch, in the same arrays. */
  private static final int QUEUE = BLOCKS + ROWS * SurfaceRegisters.MAX_SURFACE_SIZE / Block.LANES;

  public int blockCount;

  /** See {@link Place}. */
  public final int[] places = new int[QUEUE];

  /** The fragments that the rasterizer made. */
  public final int[] covered = new int[QUEUE];

  /** By slot: the number that the primitive was given to the rasterizer with. */
  public final int[] primitives = new int[SLOTS];

  /** By slot. */
  public final DepthPlane[] depthPlanes = new DepthPlane[SLOTS];

  /** By slot: how many blocks the draw has made up to the primitive's last. */
  public final int[] primitiveEnds = new int[SLOTS];

  /** How many blocks the draw made before this batch. */
  public int blocksBefore;

  /** The fragments that no test has killed yet. */
  public final int[] mask = new int[BLOCKS];

  /** Depth as stored integers, by block and lane, for the tests that ask for it. */
  public final int[] depth = new int[FRAGMENTS];

  public int liveCount;

  /** The block of each live number. */
  public final int[] live = new int[BLOCKS];

  /** The fragments that went on to be shaded, by live number. */
  public final int[] shaded = new int[BLOCKS];

  public FragmentBatch() {
    for (int i = 0; i < SLOTS; i++) {
      depthPlanes[i] = new DepthPlane();
    }
  }

  /** The column of a block's left pixels. */
  public int x(int block) {
    return Place.x(places[block]);
  }

  /** The row of a block's top pixels. */
  public int y(int block) {
    return Place.y(places[block]);
  }

  public int slot(int block) {
    return Place.slot(places[block]);
  }

  public int primitive(int block) {
    return primitives[slot(block)];
  }

  public DepthPlane depthPlane(int block) {
    return depthPlanes[slot(block)];
  }

  /** The end of the run of blocks that share a block's primitive. */
  public int endOfPrimitive(int block) {
    return Math.min(primitiveEnds[slot(block)] - blocksBefore, blockCount);
  }

  /** A block's first lane. The mask tells the JIT that adding to it cannot overflow. */
  public static int firstLane(int block) {
    return (block & (BLOCKS - 1)) * Block.LANES;
  }

  /** Moves queued blocks to the front. */
  public void advance(int from, int count) {
    System.arraycopy(places, from, places, 0, count);
    System.arraycopy(covered, from, covered, 0, count);
  }

  /** Numbers the blocks that have fragments left. */
  public void selectLive() {
    int count = 0;
    for (int block = 0; block < blockCount; block++) {
      live[count] = block;
      shaded[count] = mask[block];
      count += -mask[block] >>> 31;
    }
    liveCount = count;
  }

  /** The length of the arrays that shading fills. */
  public int liveLanes() {
    return liveCount * Block.LANES;
  }
}
