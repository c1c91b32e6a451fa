package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.FragmentBatch;

/** The rasterizer's work on the lanes of blocks. Methods with a count fill that many blocks. */
interface RasterKernel {
  static RasterKernel create(boolean vector) {
    return vector ? new VectorRasterKernel() : new ScalarRasterKernel();
  }

  /**
   * Queues the blocks of every span that have lanes inside all three edges, starting at block
   * {@code first} of the batch. Returns the end of the queue.
   */
  int cover(Spans spans, FragmentBatch batch, int first);

  /** Fills the depth of every block. */
  void depth(FragmentBatch batch);

  /** The perspective-correct weights of the second and third vertex, for each live block. */
  void weights(Planes[] planes, FragmentBatch batch, float[] second, float[] third);

  /**
   * Interpolates a float of the vertices.
   *
   * @param gradients see {@link Gradients#values}
   * @param starts where each block's primitive starts in them
   */
  void attribute(
      float[] gradients,
      int[] starts,
      int offset,
      float[] second,
      float[] third,
      float[] out,
      int count);

  /** Interpolates two floats that follow one another in the vertices. */
  default void attributePair(
      float[] gradients,
      int[] starts,
      int offset,
      float[] second,
      float[] third,
      float[] out,
      float[] nextOut,
      int count) {
    attribute(gradients, starts, offset, second, third, out, count);
    attribute(gradients, starts, offset + Gradients.FLOATS_PER_WORD, second, third, nextOut, count);
  }

  /**
   * Interpolates each channel of three RGBA8 colours, rounded and clamped, in the block that starts
   * at lane {@code at}.
   */
  void color(int color0, int color1, int color2, float[] second, float[] third, int[] out, int at);

  /** Gives all lanes of each block that block's value. */
  void spread(int[] values, int[] out, int count);
}
