package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.FragmentBatch;

/** The rasterizer's work on the lanes of blocks. A range of lanes is of whole blocks. */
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

  /**
   * The perspective-correct weights of the second and third vertex, for some live blocks of one
   * primitive.
   */
  void weights(Planes p, FragmentBatch batch, int from, int to, float[] second, float[] third);

  /** Interpolates a float of the vertices over some lanes. */
  void attribute(Gradient gradient, float[] second, float[] third, float[] out, int from, int to);

  /** Interpolates two floats at once. */
  default void attributePair(
      Gradient gradient,
      Gradient next,
      float[] second,
      float[] third,
      float[] out,
      float[] nextOut,
      int from,
      int to) {
    attribute(gradient, second, third, out, from, to);
    attribute(next, second, third, nextOut, from, to);
  }

  /** Interpolates each channel of three RGBA8 colours over some lanes, rounded and clamped. */
  void color(
      int color0,
      int color1,
      int color2,
      float[] second,
      float[] third,
      int[] out,
      int from,
      int to);
}
