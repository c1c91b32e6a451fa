package dev.fathom.internal.texture;

import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.VectorLanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * Fetches and mixes the four texels of each lane. They are fetched a pair at a time, which is
 * faster than a gather.
 *
 * <p>A mix is {@link Rgba#mix} as x + (weight × (y − x) + 128) / 256. Alternate channels take 16
 * bits each, in which the step from x is right modulo 256, and that is all that a byte needs.
 */
final class VectorFilter {
  // Pairs move as bytes: JDK 17 has no fast path for stores of two shapes of one lane type.
  private static final VectorSpecies<Byte> TWO_TEXELS = ByteVector.SPECIES_64;
  private static final VectorSpecies<Byte> BYTES = INTS.withLanes(byte.class);
  private static final int TEXEL = TextureCopy.TEXEL_BYTES;
  private static final int LANES = Lookups.MOST * Block.LANES;
  private static final int[] ODD_LANES = VectorLanes.table(lane -> lane & 1);

  /**
   * From the even lanes' pairs to the odd lanes'. The slack keeps them on different places in a
   * page: a load stalls behind a store to the same place in any page.
   */
  private static final int ODD = (LANES + 256) * TEXEL;

  /** A lane's left texel is at the lane's own place in its half. */
  private final byte[] pairs = new byte[2 * ODD];

  /**
   * Mixes each lane's texel with the next in its row.
   *
   * @param offsets where each lane's left texel is; may be {@code out}
   * @param across each lane's position, whose fraction is the weight
   */
  void row(byte[] texels, int[] offsets, int[] across, int[] out, int lanes) {
    fetch(texels, offsets, pairs, lanes);
    mixPairs(pairs, across, out, lanes);
  }

  private static void fetch(byte[] texels, int[] offsets, byte[] pairs, int lanes) {
    for (int i = 0; i < lanes; i += 4) {
      int at = (i & (LANES - 1)) * TEXEL;
      ByteVector.fromArray(TWO_TEXELS, texels, offsets[i]).intoArray(pairs, at);
      ByteVector.fromArray(TWO_TEXELS, texels, offsets[i + 1]).intoArray(pairs, at + ODD + TEXEL);
      ByteVector.fromArray(TWO_TEXELS, texels, offsets[i + 2]).intoArray(pairs, at + 2 * TEXEL);
      ByteVector.fromArray(TWO_TEXELS, texels, offsets[i + 3])
          .intoArray(pairs, at + ODD + 3 * TEXEL);
    }
  }

  private static void mixPairs(byte[] pairs, int[] across, int[] out, int lanes) {
    ShortVector low = IntVector.broadcast(INTS, 0x00ff00ff).reinterpretAsShorts();
    ShortVector high = IntVector.broadcast(INTS, 0xff00ff00).reinterpretAsShorts();
    ShortVector half = IntVector.broadcast(INTS, 0x00800080).reinterpretAsShorts();
    VectorMask<Integer> odds = IntVector.fromArray(INTS, ODD_LANES, 0).compare(EQ, 1);
    for (int next = 0; next < lanes; next += STEP) {
      int i = next & (LANES - 1);
      int at = i * TEXEL;
      ShortVector x =
          ByteVector.fromArray(BYTES, pairs, at)
              .reinterpretAsInts()
              .blend(ByteVector.fromArray(BYTES, pairs, at + ODD).reinterpretAsInts(), odds)
              .reinterpretAsShorts();
      ShortVector y =
          ByteVector.fromArray(BYTES, pairs, at + TEXEL)
              .reinterpretAsInts()
              .blend(ByteVector.fromArray(BYTES, pairs, at + ODD + TEXEL).reinterpretAsInts(), odds)
              .reinterpretAsShorts();
      ShortVector weight =
          IntVector.fromArray(INTS, across, i)
              .and(TexelAxis.ONE - 1)
              .mul(0x10001)
              .reinterpretAsShorts();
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

  /** Mixes the lower row into the upper, by the fractions of {@code down}. */
  static void mixRows(int[] upper, int[] lower, int[] down, int lanes) {
    ShortVector low = IntVector.broadcast(INTS, 0x00ff00ff).reinterpretAsShorts();
    ShortVector high = IntVector.broadcast(INTS, 0xff00ff00).reinterpretAsShorts();
    ShortVector half = IntVector.broadcast(INTS, 0x00800080).reinterpretAsShorts();
    for (int i = 0; i < lanes; i += STEP) {
      ShortVector x = IntVector.fromArray(INTS, upper, i).reinterpretAsShorts();
      ShortVector y = IntVector.fromArray(INTS, lower, i).reinterpretAsShorts();
      ShortVector weight =
          IntVector.fromArray(INTS, down, i)
              .and(TexelAxis.ONE - 1)
              .mul(0x10001)
              .reinterpretAsShorts();
      ShortVector even = y.and(low).sub(x.and(low)).mul(weight).add(half).lanewise(LSHR, 8);
      ShortVector odd =
          y.lanewise(LSHR, 8).sub(x.lanewise(LSHR, 8)).mul(weight).add(half).and(high);
      even.or(odd)
          .reinterpretAsBytes()
          .add(x.reinterpretAsBytes())
          .reinterpretAsInts()
          .intoArray(upper, i);
    }
  }
}
