package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.StencilOperation;

/**
 * The ROP's work on the 16 lanes of one block, which start at the given offsets. Masks have a bit
 * per lane.
 */
interface RopKernel {
  static RopKernel create(boolean vector) {
    return vector ? new VectorRopKernel() : new ScalarRopKernel();
  }

  /**
   * The lanes that pass, given those that are less in the low half of a word and greater in the
   * high.
   */
  static int passing(CompareFunction function, int order) {
    int less = order & Block.FULL;
    int greater = order >>> Block.LANES;
    int equal = Block.FULL & ~(less | greater);
    int code = function.code();
    return (less & -(code & 1)) | (equal & -(code >> 1 & 1)) | (greater & -(code >> 2));
  }

  /** The depth comparator: the lanes where the incoming depth passes against the stored one. */
  int compareDepth(CompareFunction function, int[] incoming, int from, int[] stored, int at);

  /**
   * The lanes where a pixel's top byte, masked, passes against a reference. Alpha and stencil both
   * lie there.
   */
  int compareTopByte(
      CompareFunction function, int[] pixels, int at, int compareMask, int reference);

  /** Copies some bits of some lanes. */
  void merge(int[] source, int from, int[] destination, int at, int lanes, int bits);

  /**
   * Adds {@code base} to the index of each {@link Place} in a surface. It may write to the end of
   * 16 places.
   */
  void locate(int[] places, int count, int width, int base, int[] into);

  /**
   * Copies blocks {@code first} to {@code end} out of memory, where they start at {@code words}.
   */
  void gather(int[] memory, int[] words, int first, int end, int[] pixels);

  /** Copies some bits of some of their lanes back into memory, in order. */
  void scatter(int[] pixels, int[] masks, int first, int end, int bits, int[] memory, int[] words);

  void updateStencil(
      StencilOperation operation, int reference, int writeMask, int[] stored, int at, int lanes);

  int minDepth(int[] stored, int at);

  int maxDepth(int[] stored, int at);

  /**
   * How far pixels lie from the plane with the first one's value and the given steps: a number
   * whose highest bit is that of the largest error, a negative error counting as its complement.
   */
  int planeError(int[] stored, int at, int stepX, int stepY);
}
