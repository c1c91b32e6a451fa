package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.spec.MipmapFilter;

/**
 * What one unit is to sample for a batch. A look-up is one live block in one level. The first ones
 * are the live blocks in order; the rest are second levels, for blocks that lie between two.
 */
final class Lookups {
  static final int MOST = 2 * FragmentBatch.BLOCKS;

  /** Coordinates, by live block and lane. */
  final float[] s = new float[FragmentBatch.FRAGMENTS];

  final float[] t = new float[FragmentBatch.FRAGMENTS];
  final float[] r = new float[FragmentBatch.FRAGMENTS];

  int count;

  final int[] live = new int[MOST];
  final int[] level = new int[MOST];

  /** 1 for a linear filter, 0 for nearest. */
  final int[] linear = new int[MOST];

  /** A second level's share, out of {@link Rgba#FULL_WEIGHT}. */
  final int[] weight = new int[MOST];

  /** A look-up's first lane. The mask tells the JIT that adding to it cannot overflow. */
  static int firstLane(int lookup) {
    return (lookup & (MOST - 1)) * Block.LANES;
  }

  /**
   * Completes the list, given the live blocks' look-ups, each with the weight of its next level.
   */
  void addSecondLevels(int liveCount, MipmapFilter filter) {
    int end = liveCount;
    if (filter == MipmapFilter.LINEAR) {
      // Whether a block is minified changes too often for a branch.
      for (int block = 0; block < liveCount; block++) {
        live[end] = block;
        end += -weight[block] >>> 31;
      }
    }
    for (int second = liveCount; second < end; second++) {
      int block = live[second];
      level[second] = level[block] + 1;
      linear[second] = linear[block];
      weight[second] = weight[block];
    }
    count = end;
  }
}
