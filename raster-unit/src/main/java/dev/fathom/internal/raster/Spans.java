package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Place;
import dev.fathom.spec.SurfaceRegisters;

/**
 * Cuts a primitive's box into runs of blocks that may hold fragments: row after row, from the left.
 */
final class Spans {
  // The words of a run: the places of its first block and after its last, and each edge's function
  // at its first pixel.
  static final int START = 0;
  static final int END = 1;
  static final int AT_A = 2;
  static final int AT_B = 3;
  static final int AT_C = 4;
  static final int RUN_WORDS = 5;

  /** A row this short costs less to test whole than to narrow down. */
  private static final int NARROW_PIXELS = 3 * Block.SIDE;

  private static final int MOST_RUNS =
      FragmentBatch.ROWS / Block.SIDE * (SurfaceRegisters.MAX_SURFACE_SIZE / Edge.REACH_PIXELS);

  final Edge a = new Edge();
  final Edge b = new Edge();
  final Edge c = new Edge();
  final int[] runs = new int[MOST_RUNS * RUN_WORDS];
  int words;

  /** Lists the runs in at most {@link FragmentBatch#ROWS} rows, once the edges are set. */
  void cut(int left, int top, int right, int bottom, int slot) {
    words = 0;
    boolean wide = right - left > NARROW_PIXELS;
    if (wide) {
      a.prepareSpans();
      b.prepareSpans();
      c.prepareSpans();
    }
    int cornerX = Block.start(left);
    int cornerY = Block.start(top);
    boolean inReach = right - cornerX <= Edge.REACH_PIXELS;
    int atA = a.at(cornerX, cornerY);
    int atB = b.at(cornerX, cornerY);
    int atC = c.at(cornerX, cornerY);
    for (int y = cornerY; y < bottom; y += Block.SIDE) {
      int first = cornerX;
      int end = right;
      if (wide) {
        first =
            Block.start(
                Math.min(a.firstColumn(y, b.firstColumn(y, c.firstColumn(y, left))), right));
        end = a.endColumn(y, b.endColumn(y, c.endColumn(y, right)));
      }
      if (!inReach) {
        addLongRow(first, end, y, slot);
      } else if (first < end) {
        int dx = first - cornerX;
        add(
            Place.of(first, y, slot),
            end - first,
            atA + dx * a.stepX,
            atB + dx * b.stepX,
            atC + dx * c.stepX);
      }
      atA += Block.SIDE * a.stepY;
      atB += Block.SIDE * b.stepY;
      atC += Block.SIDE * c.stepY;
    }
  }

  private void addLongRow(int first, int end, int y, int slot) {
    for (int x = first; x < end; x += Edge.REACH_PIXELS) {
      add(
          Place.of(x, y, slot),
          Math.min(end - x, Edge.REACH_PIXELS),
          a.at(x, y),
          b.at(x, y),
          c.at(x, y));
    }
  }

  private void add(int start, int pixels, int atA, int atB, int atC) {
    int at = words;
    runs[at + START] = start;
    runs[at + END] = start + ((pixels + Block.SIDE - 1) >> 2);
    runs[at + AT_A] = atA;
    runs[at + AT_B] = atB;
    runs[at + AT_C] = atC;
    words = at + RUN_WORDS;
  }
}
