package dev.fathom.internal.texture;

/**
 * What takes coordinates to a place in a {@link TextureCopy}: a row of words for each level and
 * filter. A coordinate is multiplied by a span (a float's bits) and rounded. If it clamps it is
 * then held to a limit. Last come an offset and a mask.
 */
final class Scales {
  // One axis's words: the columns' come first, and the rows' from ROWS.
  static final int SPAN = 0;
  static final int OFFSET = 1;
  static final int MASK = 2;
  static final int LIMIT = 3;
  static final int ROWS = 4;

  /** The offset of the level's first texel, and the bytes from one row to the next. */
  static final int START = 8;

  static final int PITCH = 9;

  /** Changes no row's number, but tells the JIT that adding to it cannot overflow. */
  private static final int ROW_MASK = 0x1f;

  private static final int WORDS = 16;

  private Scales() {}

  static int[] of(PaddedAxis columns, PaddedAxis rows, int[] starts, int[] pitches) {
    int[] scales = new int[2 * starts.length * WORDS];
    for (int level = 0; level < starts.length; level++) {
      for (int linear = 0; linear < 2; linear++) {
        int at = at(level, linear);
        columns.writeScale(level, linear, scales, at);
        rows.writeScale(level, linear, scales, at + ROWS);
        scales[at + START] = starts[level];
        scales[at + PITCH] = pitches[level];
      }
    }
    return scales;
  }

  /**
   * @param linear 1 for a linear filter, 0 for nearest
   */
  static int at(int level, int linear) {
    return ((2 * level + linear) & ROW_MASK) * WORDS;
  }
}
