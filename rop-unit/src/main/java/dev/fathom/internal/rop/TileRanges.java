package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.memory.Surface;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.Parameters;
import dev.fathom.spec.PixelFormat;
import java.util.Arrays;

/**
 * Hierarchical Z's on-chip table: the least and greatest depth of each tile of the current depth
 * buffer. Keeping both lets it survive a change of direction.
 *
 * <p>A write only marks its tile stale, and the range is measured again when it is next needed. So
 * the table is always exact, and is a function of the buffer alone. Threads may share it if they
 * keep to different rows of tiles.
 */
public final class TileRanges {
  /** Two 24-bit depths. */
  private static final int BYTES_PER_TILE = 6;

  private static final int DEPTH_BITS = PixelFormat.DEPTH24_STENCIL8.maxDepth();

  private static final int STALE_MIN = -1;
  private static final int STALE_MAX = DEPTH_BITS + 1;

  private final int shift;
  private final int capacity;

  /** A stale tile has a range in which anything may pass. */
  private int[] min = new int[0];

  private int[] max = new int[0];
  private int width;
  private int height;
  private int columns;

  public TileRanges(ChipDesign design) {
    shift = Integer.numberOfTrailingZeros(design.get(Parameters.DEPTH_TILE_PIXELS));
    capacity = design.get(Parameters.DEPTH_TILE_STORAGE_KB) * 1024 / BYTES_PER_TILE;
  }

  /** Starts again, because the buffer is another one or was written behind the ROP's back. */
  public void forget(Surface depth) {
    width = depth.width();
    height = depth.height();
    columns = tilesOver(width);
    int tiles = columns * tilesOver(height);
    if (tiles > min.length) {
      min = new int[tiles];
      max = new int[tiles];
    }
    Arrays.fill(min, STALE_MIN);
    Arrays.fill(max, STALE_MAX);
  }

  void markWritten(int x, int y) {
    markWritten(tile(x, y));
  }

  void markWritten(int tile) {
    min[tile] = STALE_MIN;
    max[tile] = STALE_MAX;
  }

  /** By tile, row after row: a depth that none in it is below. */
  int[] least() {
    return min;
  }

  /** By tile: a depth that none in it is above. */
  int[] greatest() {
    return max;
  }

  /** A tile is 2 to this power pixels wide. */
  int shift() {
    return shift;
  }

  int columns() {
    return columns;
  }

  /**
   * Whether every depth from {@code low} to {@code high} is sure to fail everywhere in a pixel's
   * tile.
   */
  boolean rejects(
      CompareFunction function, int low, int high, int x, int y, BlockPort port, RopKernel kernel) {
    int tile = tile(x, y);
    if (tile >= capacity) {
      return false;
    }
    if (min[tile] == STALE_MIN) {
      // Any one stored depth that could be passed settles it, and saves measuring the tile.
      int at = port.open(x, y);
      int sample = port.pixels[at] & DEPTH_BITS;
      if (canPass(function, low, high, sample, sample)) {
        return false;
      }
      measure(tile, x >> shift << shift, y >> shift << shift, port, kernel);
    }
    return !canPass(function, low, high, min[tile], max[tile]);
  }

  /** Whether some incoming depth in one range passes against some stored depth in another. */
  static boolean canPass(
      CompareFunction function, int low, int high, int storedLow, int storedHigh) {
    return (function.passesLess() && low < storedHigh)
        || (function.passesEqual() && low <= storedHigh && high >= storedLow)
        || (function.passesGreater() && high > storedLow);
  }

  private void measure(int tile, int left, int top, BlockPort port, RopKernel kernel) {
    int low = Integer.MAX_VALUE;
    int high = 0;
    for (int y = top; y < Math.min(top + (1 << shift), height); y += Block.SIDE) {
      for (int x = left; x < Math.min(left + (1 << shift), width); x += Block.SIDE) {
        int at = port.open(x, y);
        low = Math.min(low, kernel.minDepth(port.pixels, at));
        high = Math.max(high, kernel.maxDepth(port.pixels, at));
      }
    }
    min[tile] = low;
    max[tile] = high;
  }

  private int tile(int x, int y) {
    return (y >> shift) * columns + (x >> shift);
  }

  private int tilesOver(int pixels) {
    return (pixels + (1 << shift) - 1) >> shift;
  }
}
