package dev.fathom.internal.texture;

import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.VectorLanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * Fetches and mixes the four texels of each lane. They are fetched a lane at a time, which is
 * faster than a gather, and stored so that blends of whole vectors sort them.
 *
 * <p>A mix is {@link Rgba#mix} as x + (weight × (y − x) + 128) / 256. Alternate channels take 16
 * bits each, in which the step from x is right modulo 256, and that is all that a byte needs.
 */
final class VectorFilter {
  /** Where the first lane is in the weights, which are read from one lane before it. */
  static final int FIRST_WEIGHT = Block.LANES;

  // Texels move as bytes: JDK 17 has no fast path for stores of two shapes of one lane type.
  private static final VectorSpecies<Byte> QUAD = ByteVector.SPECIES_128;
  private static final VectorSpecies<Byte> BYTES = INTS.withLanes(byte.class);
  private static final int PAIR = TextureCopy.TEXEL_BYTES;
  private static final int LANES = Lookups.MOST * Block.LANES;
  private static final int[] ODD_LANES = VectorLanes.table(lane -> lane & 1);
  private static final int[] ODD_PAIRS = VectorLanes.table(lane -> lane >> 1 & 1);

  /**
   * The ints in a part of either array. The slack keeps parts on different places in a page: a load
   * stalls behind a store to the same place in any page.
   */
  private static final int PART = LANES + 256;

  private static final int PART_BYTES = PART * Integer.BYTES;

  /** Each lane's weight across, in both halves of an int. */
  final int[] weights = new int[FIRST_WEIGHT + LANES + 1];

  /**
   * Four parts, for lanes 0, 2, 1 and 3 of each four. Lane n's left texels are pair n / 2 of its
   * part, and its right texels the next pair.
   */
  private final byte[] quads = new byte[4 * PART_BYTES];

  /** Two parts, for even and odd lanes. Pair n / 2 holds lane n's upper and lower colour. */
  private final int[] rows = new int[2 * PART];

  /**
   * @param offsets where each lane's upper left texel is; replaced by its colour
   * @param down each lane's position, whose fraction is the weight
   */
  void filter(byte[] texels, int[] offsets, int[] down, int lanes) {
    fetch(texels, offsets, quads, lanes);
    mixAcross(quads, weights, 0, rows, lanes);
    mixAcross(quads, weights, 1, rows, lanes);
    mixDown(rows, down, offsets, lanes);
  }

  private static void fetch(byte[] texels, int[] offsets, byte[] quads, int lanes) {
    for (int i = 0; i < lanes; i += 4) {
      int at = (i & (LANES - 1)) * Integer.BYTES;
      ByteVector.fromArray(QUAD, texels, offsets[i]).intoArray(quads, at);
      ByteVector.fromArray(QUAD, texels, offsets[i + 1]).intoArray(quads, at + 2 * PART_BYTES);
      ByteVector.fromArray(QUAD, texels, offsets[i + 2]).intoArray(quads, at + PART_BYTES + PAIR);
      ByteVector.fromArray(QUAD, texels, offsets[i + 3])
          .intoArray(quads, at + 3 * PART_BYTES + PAIR);
    }
  }

  /** Mixes left with right in both rows, for the even lanes or the odd ones. */
  private static void mixAcross(byte[] quads, int[] weights, int parity, int[] rows, int lanes) {
    ShortVector low = IntVector.broadcast(INTS, 0x00ff00ff).reinterpretAsShorts();
    ShortVector high = IntVector.broadcast(INTS, 0xff00ff00).reinterpretAsShorts();
    ShortVector half = IntVector.broadcast(INTS, 0x00800080).reinterpretAsShorts();
    VectorMask<Integer> odds = IntVector.fromArray(INTS, ODD_LANES, 0).compare(EQ, 1);
    VectorMask<Integer> oddPairs = IntVector.fromArray(INTS, ODD_PAIRS, 0).compare(EQ, 1);
    int part = (parity & 1) * PART;
    for (int next = 0; next < lanes; next += STEP) {
      int i = next & (LANES - 1);
      int at = (2 * part + i) * Integer.BYTES;
      int own = i + (parity & 1);
      ShortVector x =
          ByteVector.fromArray(BYTES, quads, at)
              .reinterpretAsInts()
              .blend(
                  ByteVector.fromArray(BYTES, quads, at + PART_BYTES).reinterpretAsInts(), oddPairs)
              .reinterpretAsShorts();
      ShortVector y =
          ByteVector.fromArray(BYTES, quads, at + PAIR)
              .reinterpretAsInts()
              .blend(
                  ByteVector.fromArray(BYTES, quads, at + PART_BYTES + PAIR).reinterpretAsInts(),
                  oddPairs)
              .reinterpretAsShorts();
      ShortVector weight =
          IntVector.fromArray(INTS, weights, own + FIRST_WEIGHT)
              .blend(IntVector.fromArray(INTS, weights, own + FIRST_WEIGHT - 1), odds)
              .reinterpretAsShorts();
      ShortVector even = y.and(low).sub(x.and(low)).mul(weight).add(half).lanewise(LSHR, 8);
      ShortVector odd =
          y.lanewise(LSHR, 8).sub(x.lanewise(LSHR, 8)).mul(weight).add(half).and(high);
      even.or(odd)
          .reinterpretAsBytes()
          .add(x.reinterpretAsBytes())
          .reinterpretAsInts()
          .intoArray(rows, part + i);
    }
  }

  /** Mixes the upper row with the lower, and puts the lanes back in order. */
  private static void mixDown(int[] rows, int[] down, int[] out, int lanes) {
    ShortVector low = IntVector.broadcast(INTS, 0x00ff00ff).reinterpretAsShorts();
    ShortVector high = IntVector.broadcast(INTS, 0xff00ff00).reinterpretAsShorts();
    ShortVector half = IntVector.broadcast(INTS, 0x00800080).reinterpretAsShorts();
    VectorMask<Integer> odds = IntVector.fromArray(INTS, ODD_LANES, 0).compare(EQ, 1);
    for (int next = 0; next < lanes; next += STEP) {
      int i = next & (LANES - 1);
      ShortVector x =
          IntVector.fromArray(INTS, rows, i)
              .blend(IntVector.fromArray(INTS, rows, i + PART - 1), odds)
              .reinterpretAsShorts();
      ShortVector y =
          IntVector.fromArray(INTS, rows, i + 1)
              .blend(IntVector.fromArray(INTS, rows, i + PART), odds)
              .reinterpretAsShorts();
      IntVector fraction = IntVector.fromArray(INTS, down, i).and(TexelAxis.ONE - 1);
      ShortVector weight = fraction.or(fraction.lanewise(LSHL, Short.SIZE)).reinterpretAsShorts();
      ShortVector even = y.and(low).sub(x.and(low)).mul(weight).add(half).lanewise(LSHR, 8);
      ShortVector odd =
          y.lanewise(LSHR, 8).sub(x.lanewise(LSHR, 8)).mul(weight).add(half).and(high);
      even.or(odd)
          .reinterpretAsBytes()
          .add(x.reinterpretAsBytes())
          .reinterpretAsInts()
          .intoArray(out, i);
    }
  }
}
