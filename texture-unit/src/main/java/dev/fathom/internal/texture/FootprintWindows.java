package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.Block;

/**
 * A window of 4×4 blocks of texels round each look-up. Where coordinates repeat, a window wraps
 * round the texture's edge as they do. This is the part of {@link VectorFootprint} that takes one
 * look-up at a time.
 */
final class FootprintWindows {
  static final int SIDE = 4;
  static final int CELLS = SIDE * SIDE;

  // The columns of an axis's table, which has a row for each look-up.

  /** The position of a shaded lane. */
  static final int ANCHOR = 0;

  /** The bits that a block's number keeps. */
  static final int MASK = Lookups.MOST;

  /** The number of the window's first block, and how many blocks the level has. */
  static final int FIRST = 2 * Lookups.MOST;

  static final int BLOCKS = 3 * Lookups.MOST;

  /** The cells that lie beyond the level's edges. */
  static final int PAST = 4 * Lookups.MOST;

  // Beside MASK, the table of both axes has these columns, with the rows' values in the high half.

  /** The padded texel at which the window starts. */
  static final int START = 0;

  /** The texels from a lane's first tap to its second. */
  static final int REACH = 2 * Lookups.MOST;

  final int[] columns = new int[5 * Lookups.MOST];
  final int[] rows = new int[5 * Lookups.MOST];
  final int[] both = new int[3 * Lookups.MOST];

  // By look-up: the shaded lanes, and the level's address.
  final int[] lanes = new int[Lookups.MOST];
  final int[] bases = new int[Lookups.MOST];

  /** By look-up: the cells that are read. Higher bits mean that a tap lies outside the window. */
  final int[] cells = new int[Lookups.MOST];

  /** By look-up: not zero if its cells do not lie in memory as they do in the window. */
  final int[] irregular = new int[Lookups.MOST];

  final int[] across;
  final int[] down;

  /**
   * @param across each lane's position on the padded axes, as is {@code down}
   */
  FootprintWindows(int[] across, int[] down) {
    this.across = across;
    this.down = down;
  }

  /** Picks a shaded lane to put each window round, a middle one if it can. */
  void anchor(Texture texture, int[] shaded, Lookups lookups) {
    int[] live = lookups.live;
    int[] levels = lookups.level;
    int[] levelAddresses = texture.levelAddresses;
    for (int lookup = 0, count = lookups.count; lookup < count; lookup++) {
      int mask = shaded[live[lookup]];
      int anchor = lookup * Block.LANES + Block.laneOrFirst(mask, Block.MIDDLE_LANE);
      lanes[lookup] = mask;
      columns[ANCHOR + lookup] = across[anchor];
      rows[ANCHOR + lookup] = down[anchor];
      bases[lookup] = levelAddresses[levels[lookup]];
    }
  }

  /** Gives lists to the look-ups for which a bitmap will not do. */
  void listIrregular(TextureCopy copy, int blockBytes, Lookups lookups, Footprints into) {
    int[] irregular = this.irregular;
    for (int lookup = 0, count = lookups.count; lookup < count; lookup++) {
      if (irregular[lookup] != 0) {
        int read = into.table[Footprints.CELLS + into.first + lookup];
        if ((read & ~Block.FULL) == 0) {
          listWrapped(lookup, read, blockBytes, into);
        } else {
          listEveryTap(copy, blockBytes, lookups, lookup, into);
        }
        into.close(lookup);
      }
    }
  }

  private void listWrapped(int lookup, int read, int blockBytes, Footprints into) {
    int pitch = columns[BLOCKS + lookup] * blockBytes;
    for (int rest = read; rest != 0; rest &= rest - 1) {
      int cell = Integer.numberOfTrailingZeros(rest);
      int column = (columns[FIRST + lookup] + (cell & (SIDE - 1))) & columns[MASK + lookup];
      int row = (rows[FIRST + lookup] + (cell >> 2)) & rows[MASK + lookup];
      into.add(bases[lookup] + row * pitch + column * blockBytes);
    }
  }

  private void listEveryTap(
      TextureCopy copy, int blockBytes, Lookups lookups, int lookup, Footprints into) {
    int level = lookups.level[lookup];
    int reach = lookups.linear[lookup];
    int pitch = columns[BLOCKS + lookup] * blockBytes;
    for (int rest = lanes[lookup]; rest != 0; rest &= rest - 1) {
      int i = lookup * Block.LANES + Integer.numberOfTrailingZeros(rest);
      int left = copy.columns.blockAt(level, across[i], 0) * blockBytes;
      int right = copy.columns.blockAt(level, across[i], reach) * blockBytes;
      int upper = bases[lookup] + copy.rows.blockAt(level, down[i], 0) * pitch;
      int lower = bases[lookup] + copy.rows.blockAt(level, down[i], reach) * pitch;
      into.add(upper + left);
      into.add(upper + right);
      into.add(lower + left);
      into.add(lower + right);
    }
  }
}
