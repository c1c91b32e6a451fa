package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.spec.VertexLayout;

/** The words of each slot's vertices, as the first vertex's float and the steps to the others. */
final class Gradients {
  static final int BASE = 0;
  static final int TOWARD_SECOND = 1;
  static final int TOWARD_THIRD = 2;
  static final int FLOATS_PER_WORD = 3;
  private static final int FIRST_WORD = VertexLayout.COLOR + 1;

  /** A word's three floats are at its slot's {@link #start} plus its {@link #offset}. */
  float[] values = new float[0];

  private int stride;

  static int offset(int word) {
    return (word - FIRST_WORD) * FLOATS_PER_WORD;
  }

  /** Forgets every slot, and makes room for vertices of a length. */
  void begin(int vertexWords) {
    stride = offset(vertexWords);
    if (values.length < stride * FragmentBatch.SLOTS) {
      values = new float[stride * FragmentBatch.SLOTS];
    }
  }

  int start(int slot) {
    return slot * stride;
  }

  void set(int slot, Geometry geometry, Planes p) {
    int end = start(slot + 1);
    for (int at = start(slot), word = FIRST_WORD; at < end; at += FLOATS_PER_WORD, word++) {
      float base = geometry.attribute(p.vertex0, word);
      values[at + BASE] = base;
      values[at + TOWARD_SECOND] = geometry.attribute(p.vertex1, word) - base;
      values[at + TOWARD_THIRD] = geometry.attribute(p.vertex2, word) - base;
    }
  }
}
