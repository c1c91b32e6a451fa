package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.Block;

/**
 * Cuts a primitive's box into runs of blocks that may hold fragments: row after row, from the left.
 * The fields describe the run that {@link #next} came to.
 */
final class Spans {
  /** A row this short costs less to test whole than to narrow down. */
  private static final int NARROW_PIXELS = 3 * Block.SIDE;

  final Edge a = new Edge();
  final Edge b = new Edge();
  final Edge c = new Edge();

  int x;
  int y;
  int end;

  private int left;
  private int right;
  private int bottom;
  private int rowEnd;
  private boolean wide;

  /** Starts before the first run, once the edges are set. */
  void start(int left, int top, int right, int bottom) {
    this.left = left;
    this.right = right;
    this.bottom = bottom;
    y = Block.start(top) - Block.SIDE;
    end = 0;
    rowEnd = 0;
    wide = right - left > NARROW_PIXELS;
    if (wide) {
      a.prepareSpans();
      b.prepareSpans();
      c.prepareSpans();
    }
  }

  /** Moves to the next run, which may be empty. Returns false if there is none. */
  boolean next() {
    if (end < rowEnd) {
      x = end;
    } else if (y + Block.SIDE < bottom) {
      nextRow();
    } else {
      return false;
    }
    end = Math.min(rowEnd, x + Edge.REACH_PIXELS);
    return true;
  }

  private void nextRow() {
    y += Block.SIDE;
    x = Block.start(left);
    rowEnd = right;
    if (wide) {
      narrow();
    }
  }

  private void narrow() {
    int first = a.firstColumn(y, b.firstColumn(y, c.firstColumn(y, left)));
    x = Block.start(Math.min(first, right));
    rowEnd = Math.max(x, a.endColumn(y, b.endColumn(y, c.endColumn(y, right))));
  }
}
