package dev.fathom.internal.fragment;

/**
 * Arithmetic on arrays of RGBA8 colours, over lanes {@code from} to {@code to}, which are whole
 * blocks. The output may be one of the inputs.
 */
public interface ColorKernel {
  static ColorKernel create(boolean vector) {
    return vector ? new VectorColorKernel() : new ScalarColorKernel();
  }

  void multiply(int[] a, int[] b, int[] out, int from, int to);

  /** Adds, stopping at one. */
  void add(int[] a, int[] b, int[] out, int from, int to);

  /** {@link Rgba#mix}, lane by lane. */
  void mix(int[] a, int[] b, int[] weights, int[] out, int from, int to);

  /**
   * Mixes each block {@code from} to {@code to} of an array into the block that {@code targets}
   * names, by that block's weight. Targets lie within a batch, and the others within two.
   */
  void mixBlocks(int[] colors, int[] targets, int[] weights, int from, int to);

  /** Takes each colour, or its alpha in all four channels, and then one minus that if asked. */
  void select(int[] a, boolean alpha, boolean invert, int[] out, int from, int to);

  /** Joins the red, green and blue of one colour with the alpha of another. */
  void join(int[] color, int[] alpha, int[] out, int from, int to);

  /** Subtracts, stopping at zero. The output must not be {@code b}. */
  default void subtract(int[] a, int[] b, int[] out, int from, int to) {
    select(a, /* alpha= */ false, /* invert= */ true, out, from, to);
    add(out, b, out, from, to);
    select(out, /* alpha= */ false, /* invert= */ true, out, from, to);
  }
}
