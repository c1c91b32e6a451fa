package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.FragmentBatch;

/**
 * What the tests made of each block of a batch. Masks are of the fragments left after each step.
 */
public final class Verdicts {
  public final int[] afterTile = new int[FragmentBatch.BLOCKS];

  /** Like {@link #met}, these two can be relied on only on request. */
  public final int[] afterEarly = new int[FragmentBatch.BLOCKS];

  public final int[] afterAlpha = new int[FragmentBatch.BLOCKS];

  /** How many fragments the alpha test and the late tests removed. */
  public int alphaRejected;

  public int lateRejected;

  /**
   * Zero if depth and stencil were not written; else the quarters of its size that the block now
   * takes.
   */
  public final int[] depthQuarters = new int[FragmentBatch.BLOCKS];

  /** The depth and stencil that each fragment last met, by block and lane. Kept only on request. */
  public final int[] met = new int[FragmentBatch.FRAGMENTS];
}
