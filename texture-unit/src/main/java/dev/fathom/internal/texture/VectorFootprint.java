package dev.fathom.internal.texture;

import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static dev.fathom.internal.fragment.VectorLanes.TO_SIGN;
import static dev.fathom.internal.texture.FootprintWindows.ANCHOR;
import static dev.fathom.internal.texture.FootprintWindows.BLOCKS;
import static dev.fathom.internal.texture.FootprintWindows.FIRST;
import static dev.fathom.internal.texture.FootprintWindows.MASK;
import static dev.fathom.internal.texture.FootprintWindows.PAST;
import static dev.fathom.internal.texture.FootprintWindows.REACH;
import static dev.fathom.internal.texture.FootprintWindows.START;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.fathom.internal.fragment.Block;
import java.util.function.IntBinaryOperator;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/**
 * Finds the distinct blocks of texels under each look-up. They nearly always fit one of {@link
 * FootprintWindows}, so each lane marks its own in a bitmap of that window.
 */
final class VectorFootprint {

  /** From a position to a block of texels. */
  private static final int SHIFT = TexelAxis.FRACTION_BITS + 2;

  /** How far before its anchor a window starts at least, with the padding's one texel. */
  private static final int LEAD = 7 * TexelAxis.ONE;

  /** The length of a table with eight places for each half of a bitmap. */
  private static final int HALVES = 256 * Byte.SIZE;

  /** For each cell of the half: all ones if it is in the second row. */
  private static final int[] CELL_ROWS =
      listCells((cell, bytes) -> -(cell / FootprintWindows.SIDE));

  /** Its offset in that row: a table for blocks of 32 bytes, and one for 64. */
  private static final int[] CELL_OFFSETS =
      listCells((cell, bytes) -> cell % FootprintWindows.SIDE * bytes);

  private final FootprintWindows windows;

  /**
   * @param across each lane's position on the padded axes, as is {@code down}
   */
  VectorFootprint(int[] across, int[] down) {
    windows = new FootprintWindows(across, down);
  }

  void record(Texture texture, TextureCopy copy, int[] shaded, Lookups lookups, Footprints into) {
    int blockBytes = Block.LANES * texture.format.bytesPerPixel();
    int count = lookups.count;
    windows.anchor(texture, shaded, lookups);
    place(copy.columns, lookups, windows.columns, windows.both);
    place(copy.rows, lookups, windows.rows, windows.both);
    findEdges(windows.columns, 1, 0x1111, count);
    findEdges(windows.rows, FootprintWindows.SIDE, 1, count);
    mark(windows, count);
    address(copy, blockBytes, count, into);
    windows.listIrregular(copy, blockBytes, lookups, into);
  }

  /** Each call moves {@code both} down by half a word, so the columns' must come first. */
  private static void place(PaddedAxis axis, Lookups lookups, int[] table, int[] both) {
    IntVector lastBlock = IntVector.broadcast(INTS, (axis.blocks(0) - 1) | axis.clamps);
    IntVector size = IntVector.broadcast(INTS, axis.size(0));
    for (int lookup = 0; lookup < lookups.count; lookup += STEP) {
      IntVector level = IntVector.fromArray(INTS, lookups.level, lookup);
      IntVector mask = lastBlock.lanewise(ASHR, level);
      // A small texture that repeats fits in a window from its start, which then needs no wrapping.
      IntVector moves = mask.lanewise(LSHR, 2).min(1);
      IntVector first =
          IntVector.fromArray(INTS, table, ANCHOR + lookup)
              .sub(LEAD)
              .lanewise(ASHR, SHIFT)
              .mul(moves);
      mask.intoArray(table, MASK + lookup);
      first.intoArray(table, FIRST + lookup);
      IntVector.fromArray(INTS, both, MASK + lookup)
          .lanewise(LSHR, Short.SIZE)
          .or(mask.lanewise(LSHL, Short.SIZE))
          .intoArray(both, MASK + lookup);
      IntVector.fromArray(INTS, both, START + lookup)
          .lanewise(LSHR, Short.SIZE)
          .or(first.lanewise(LSHL, 2 + Short.SIZE))
          .or(1 << Short.SIZE)
          .intoArray(both, START + lookup);
      IntVector.fromArray(INTS, lookups.linear, lookup)
          .mul(0x10001)
          .intoArray(both, REACH + lookup);
      size.lanewise(ASHR, level)
          .max(1)
          .add(Block.SIDE - 1)
          .lanewise(ASHR, 2)
          .intoArray(table, BLOCKS + lookup);
    }
  }

  /**
   * @param step from the bit of one cell to the next along the axis
   * @param spread copies one line of cells to the others
   */
  private static void findEdges(int[] table, int step, int spread, int count) {
    IntVector all = IntVector.broadcast(INTS, -1);
    for (int lookup = 0; lookup < count; lookup += STEP) {
      IntVector first = IntVector.fromArray(INTS, table, FIRST + lookup);
      IntVector from = first.min(0).mul(-step);
      IntVector to =
          IntVector.fromArray(INTS, table, BLOCKS + lookup)
              .sub(first)
              .min(FootprintWindows.SIDE)
              .mul(step);
      all.lanewise(LSHL, to)
          .lanewise(XOR, all)
          .and(all.lanewise(LSHL, from))
          .mul(spread)
          .lanewise(XOR, Block.FULL)
          .intoArray(table, PAST + lookup);
    }
  }

  /** Marks the cells of each lane's taps, and joins the shaded lanes. Each axis takes 16 bits. */
  private static void mark(FootprintWindows windows, int count) {
    IntVector one = IntVector.broadcast(INTS, 1);
    int[] both = windows.both;
    int[] across = windows.across;
    int[] down = windows.down;
    int[] shaded = windows.lanes;
    int[] cells = windows.cells;
    for (int lookup = 0; lookup < count; lookup++) {
      ShortVector start = IntVector.broadcast(INTS, both[START + lookup]).reinterpretAsShorts();
      ShortVector reach = IntVector.broadcast(INTS, both[REACH + lookup]).reinterpretAsShorts();
      IntVector mask = IntVector.broadcast(INTS, both[MASK + lookup]);
      IntVector lanes = IntVector.broadcast(INTS, shaded[lookup]);
      IntVector read = IntVector.broadcast(INTS, 0);
      IntVector blocks = read;
      int at = Lookups.firstLane(lookup);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        ShortVector texel =
            IntVector.fromArray(INTS, down, at + lane)
                .lanewise(LSHL, Short.SIZE - TexelAxis.FRACTION_BITS)
                .and(-1 << Short.SIZE)
                .or(
                    IntVector.fromArray(INTS, across, at + lane)
                        .lanewise(ASHR, TexelAxis.FRACTION_BITS))
                .reinterpretAsShorts()
                .sub(start);
        IntVector a = texel.lanewise(ASHR, 2).reinterpretAsInts().and(mask);
        IntVector b = texel.add(reach).lanewise(ASHR, 2).reinterpretAsInts().and(mask);
        IntVector used =
            lanes.lanewise(LSHL, IntVector.fromArray(INTS, TO_SIGN, lane)).lanewise(ASHR, 31);
        IntVector columns = one.lanewise(LSHL, a).or(one.lanewise(LSHL, b)).and(used);
        blocks = a.or(b).and(used).or(blocks);
        read =
            read.or(columns.lanewise(LSHL, a.lanewise(ASHR, Short.SIZE - 2)))
                .or(columns.lanewise(LSHL, b.lanewise(ASHR, Short.SIZE - 2)));
      }
      IntVector outside =
          blocks.or(blocks.lanewise(LSHL, Short.SIZE)).and(-FootprintWindows.SIDE << Short.SIZE);
      cells[lookup] = read.or(outside).reduceLanes(OR);
    }
  }

  /** Passes each bitmap on, with its place in memory. */
  private void address(TextureCopy copy, int blockBytes, int count, Footprints into) {
    IntVector bytes = IntVector.broadcast(INTS, blockBytes);
    int[] columns = windows.columns;
    int[] rows = windows.rows;
    for (int lookup = 0; lookup < count; lookup += STEP) {
      IntVector pastColumns = IntVector.fromArray(INTS, columns, PAST + lookup);
      IntVector pastRows = IntVector.fromArray(INTS, rows, PAST + lookup);
      // Beside a clamped edge, a tap reads the edge's own block or the border colour.
      IntVector clamped = pastColumns.and(copy.columns.clamps).or(pastRows.and(copy.rows.clamps));
      IntVector read =
          IntVector.fromArray(INTS, windows.cells, lookup).or(clamped).lanewise(XOR, clamped);
      IntVector pitch = IntVector.fromArray(INTS, columns, BLOCKS + lookup).mul(bytes);
      int entry = into.first + lookup;
      read.and(pastColumns.or(pastRows).or(~Block.FULL)).intoArray(windows.irregular, lookup);
      read.intoArray(into.table, Footprints.CELLS + entry);
      pitch.intoArray(into.table, Footprints.PITCH + entry);
      bytes.intoArray(into.table, Footprints.BLOCK_BYTES + entry);
      IntVector.fromArray(INTS, rows, FIRST + lookup)
          .mul(pitch)
          .add(IntVector.fromArray(INTS, columns, FIRST + lookup).mul(bytes))
          .add(IntVector.fromArray(INTS, windows.bases, lookup))
          .intoArray(into.table, Footprints.ORIGIN + entry);
    }
  }

  /** Lists half a bitmap at a time. Whole vectors are written, and the excess is overwritten. */
  static void write(Footprints footprints, int count, int[] addresses, int from) {
    int[] table = footprints.table;
    int[] order = footprints.order;
    int[] ends = footprints.ends;
    int at = from;
    for (int i = 0; i < count; i++) {
      int entry = order[i] & (Footprints.ENTRIES - 1);
      int live = order[i] >>> Integer.numberOfTrailingZeros(Footprints.ENTRIES);
      int cells = table[Footprints.CELLS + entry];
      if (cells == Footprints.LISTED) {
        at = footprints.writeList(entry, addresses, at);
      } else {
        IntVector pitch = IntVector.broadcast(INTS, table[Footprints.PITCH + entry]);
        IntVector origin = IntVector.broadcast(INTS, table[Footprints.ORIGIN + entry]);
        int offsets = (table[Footprints.BLOCK_BYTES + entry] >> 6 & 1) * HALVES;
        int upper = (cells & 0xff) * Byte.SIZE;
        int lower = (cells >> Byte.SIZE & 0xff) * Byte.SIZE;
        for (int lane = 0; lane < Byte.SIZE; lane += STEP) {
          IntVector.fromArray(INTS, CELL_ROWS, upper + lane)
              .and(pitch)
              .add(IntVector.fromArray(INTS, CELL_OFFSETS, offsets + upper + lane))
              .add(origin)
              .intoArray(addresses, at + lane);
        }
        at += Integer.bitCount(upper);
        for (int lane = 0; lane < Byte.SIZE; lane += STEP) {
          IntVector.fromArray(INTS, CELL_ROWS, lower + lane)
              .and(pitch)
              .add(IntVector.fromArray(INTS, CELL_OFFSETS, offsets + lower + lane))
              .add(origin.add(pitch).add(pitch))
              .intoArray(addresses, at + lane);
        }
        at += Integer.bitCount(lower);
      }
      ends[live] = at;
    }
  }

  private static int[] listCells(IntBinaryOperator valueOfCellAndBlockBytes) {
    int[] table = new int[2 * HALVES + Block.LANES];
    for (int start = 0; start < 2 * HALVES; start += Byte.SIZE) {
      int blockBytes = 32 << (start / HALVES);
      for (int rest = start / Byte.SIZE & 0xff, at = start; rest != 0; rest &= rest - 1) {
        table[at++] =
            valueOfCellAndBlockBytes.applyAsInt(Integer.numberOfTrailingZeros(rest), blockBytes);
      }
    }
    return table;
  }
}
