package dev.fathom.internal.fragment;

import static dev.fathom.internal.fragment.VectorLanes.INTS;
import static dev.fathom.internal.fragment.VectorLanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/**
 * Colour arithmetic on packed channels. Alternate channels are worked on in pairs, in 16 bits each.
 */
final class VectorColorKernel implements ColorKernel {
  private static final int PAIR = 0x00ff00ff;
  private static final int HALF = 0x00800080;
  private static final int TOP_BITS = 0x80808080;

  @Override
  public void multiply(int[] a, int[] b, int[] out, int from, int to) {
    ShortVector low = IntVector.broadcast(INTS, PAIR).reinterpretAsShorts();
    ShortVector high = IntVector.broadcast(INTS, ~PAIR).reinterpretAsShorts();
    ShortVector half = IntVector.broadcast(INTS, HALF).reinterpretAsShorts();
    for (int i = from; i < to; i += STEP) {
      ShortVector x = IntVector.fromArray(INTS, a, i).reinterpretAsShorts();
      ShortVector y = IntVector.fromArray(INTS, b, i).reinterpretAsShorts();
      ShortVector even = x.and(low).mul(y.and(low)).add(half);
      ShortVector odd = x.lanewise(LSHR, 8).mul(y.lanewise(LSHR, 8)).add(half);
      // (t + t / 256) / 256 divides by 255 exactly in this range.
      even = even.add(even.lanewise(LSHR, 8)).lanewise(LSHR, 8);
      odd = odd.add(odd.lanewise(LSHR, 8)).and(high);
      even.or(odd).reinterpretAsInts().intoArray(out, i);
    }
  }

  @Override
  public void add(int[] a, int[] b, int[] out, int from, int to) {
    for (int i = from; i < to; i += STEP) {
      IntVector x = IntVector.fromArray(INTS, a, i);
      IntVector y = IntVector.fromArray(INTS, b, i);
      IntVector low = x.and(~TOP_BITS).add(y.and(~TOP_BITS));
      IntVector either = x.or(y).and(TOP_BITS);
      IntVector carry = x.and(y).or(low).and(either);
      low.or(either).or(carry.sub(carry.lanewise(LSHR, 7))).intoArray(out, i);
    }
  }

  @Override
  public void mix(int[] a, int[] b, int[] weights, int[] out, int from, int to) {
    for (int i = from; i < to; i += STEP) {
      IntVector x = IntVector.fromArray(INTS, a, i);
      IntVector y = IntVector.fromArray(INTS, b, i);
      IntVector weight = IntVector.fromArray(INTS, weights, i);
      // 256 x + weight (y - x): borrows between the two channels cancel in the sum.
      IntVector xEven = x.and(PAIR);
      IntVector xOdd = x.and(~PAIR);
      IntVector even = y.and(PAIR).sub(xEven).mul(weight).add(xEven.lanewise(LSHL, 8)).add(HALF);
      IntVector odd =
          y.lanewise(LSHR, 8).and(PAIR).sub(xOdd.lanewise(LSHR, 8)).mul(weight).add(xOdd).add(HALF);
      even.lanewise(LSHR, 8).and(PAIR).or(odd.and(~PAIR)).intoArray(out, i);
    }
  }

  @Override
  public void mixBlocks(int[] colors, int[] targets, int[] weights, int from, int to) {
    ShortVector low = IntVector.broadcast(INTS, PAIR).reinterpretAsShorts();
    ShortVector high = IntVector.broadcast(INTS, ~PAIR).reinterpretAsShorts();
    ShortVector half = IntVector.broadcast(INTS, HALF).reinterpretAsShorts();
    for (int block = from; block < to; block++) {
      ShortVector weight =
          IntVector.broadcast(INTS, weights[block] * 0x10001).reinterpretAsShorts();
      int source = (block & (2 * FragmentBatch.BLOCKS - 1)) * Block.LANES;
      int target = FragmentBatch.firstLane(targets[block]);
      for (int lane = 0; lane < Block.LANES; lane += STEP) {
        ShortVector x = IntVector.fromArray(INTS, colors, target + lane).reinterpretAsShorts();
        ShortVector y = IntVector.fromArray(INTS, colors, source + lane).reinterpretAsShorts();
        // The step from x is right modulo 256, which is all that a byte needs.
        ShortVector even = y.and(low).sub(x.and(low)).mul(weight).add(half).lanewise(LSHR, 8);
        ShortVector odd =
            y.lanewise(LSHR, 8).sub(x.lanewise(LSHR, 8)).mul(weight).add(half).and(high);
        even.or(odd)
            .reinterpretAsBytes()
            .add(x.reinterpretAsBytes())
            .reinterpretAsInts()
            .intoArray(colors, target + lane);
      }
    }
  }

  @Override
  public void select(int[] a, boolean alpha, boolean invert, int[] out, int from, int to) {
    int shift = alpha ? Rgba.ALPHA_SHIFT : 0;
    int spread = alpha ? Rgba.grey(1) : 1;
    int flip = invert ? -1 : 0;
    for (int i = from; i < to; i += STEP) {
      IntVector.fromArray(INTS, a, i)
          .lanewise(LSHR, shift)
          .mul(spread)
          .lanewise(XOR, flip)
          .intoArray(out, i);
    }
  }

  @Override
  public void join(int[] color, int[] alpha, int[] out, int from, int to) {
    for (int i = from; i < to; i += STEP) {
      IntVector.fromArray(INTS, color, i)
          .and(~Rgba.ALPHA)
          .or(IntVector.fromArray(INTS, alpha, i).and(Rgba.ALPHA))
          .intoArray(out, i);
    }
  }
}
