package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;

/** The blocks of a batch that {@link VectorDepthKernel} is to test, and how. */
final class DepthCandidates {
  /** The length of a column of {@link #facts}, with room for a vector past its end. */
  private static final int COLUMN = FragmentBatch.BLOCKS + Block.LANES;

  /** The word of memory at which a block starts. */
  static final int WORD = 0;

  /** Its depth at the first lane, in fixed point. */
  static final int FIRST = COLUMN;

  /** Where its primitive starts in {@link #planes}. */
  static final int PLANE = 2 * COLUMN;

  /** Its entry in {@link TileRanges}, and the depth to hold against that. */
  static final int TILE = 3 * COLUMN;

  static final int BOUND = 4 * COLUMN;

  /** A row for each block of the batch. */
  final int[] facts = new int[5 * COLUMN];

  // A primitive's part of the planes: each lane's depth from the first, and the range in every
  // lane.
  static final int WITHIN = 0;
  static final int MIN = Block.LANES;
  static final int MAX = 2 * Block.LANES;
  static final int PLANE_WORDS = 3 * Block.LANES;

  final int[] planes = new int[FragmentBatch.BLOCKS * PLANE_WORDS];

  int count;
  final int[] blocks = new int[FragmentBatch.BLOCKS];

  /** A fragment passes if its depth less the stored one lies strictly between these. */
  int leastPassing;

  int mostPassing;

  /** What each block held just after its write, by block and lane. */
  final int[] written = new int[FragmentBatch.FRAGMENTS];
}
