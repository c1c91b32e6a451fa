package dev.fathom.internal.fragment;

import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The shape of the vector twins' vectors: a block, or as much of one as the host's registers hold.
 * Only classes named Vector… may load this.
 *
 * <p>The twins keep to plain lane arithmetic in small methods. JDK 17 has no fast path for most
 * operations on masks, and it allocates any vector that crosses a call it does not inline. The
 * launcher stops the JIT from inlining any method of a Vector… class, so scalar helpers live
 * elsewhere.
 */
public final class VectorLanes {
  public static final VectorSpecies<Integer> INTS =
      IntVector.SPECIES_PREFERRED.length() > Block.LANES
          ? IntVector.SPECIES_512
          : IntVector.SPECIES_PREFERRED;
  public static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
  public static final int STEP = INTS.length();

  // By lane of a block: its column, its row, and its bit in a mask. Nobody may write to these.
  public static final int[] COLUMNS = table(Block::column);
  public static final int[] ROWS = table(Block::row);
  public static final int[] BITS = table(lane -> 1 << lane);

  /** The shift that brings a lane's bit of a mask to the sign. */
  public static final int[] TO_SIGN = table(lane -> Integer.SIZE - 1 - lane);

  private VectorLanes() {}

  /** A table with one value for each lane of a block. */
  public static int[] table(IntUnaryOperator valueOfLane) {
    int[] table = new int[Block.LANES];
    for (int lane = 0; lane < Block.LANES; lane++) {
      table[lane] = valueOfLane.applyAsInt(lane);
    }
    return table;
  }
}
