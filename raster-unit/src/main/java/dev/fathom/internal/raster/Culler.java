package dev.fathom.internal.raster;

import org.jspecify.annotations.Nullable;

/**
 * The first half of setup: snaps positions, discards primitives that face away or can cover no
 * pixel centre inside the scissor box, and gives the rest a bounding box.
 */
public final class Culler {
  private final TriangleBounds scalarTriangles = new ScalarTriangleBounds();
  private @Nullable TriangleBounds vectorTriangles;
  private final Line line = new Line();
  private final Point point = new Point();

  public void bound(
      boolean vector, RasterState state, Shape shape, Geometry geometry, int from, int to) {
    if (shape == Shape.TRIANGLE) {
      (vector ? vectorTriangles() : scalarTriangles).bound(state, geometry, from, to);
      return;
    }
    Outline outline = shape == Shape.LINE ? line : point;
    for (int primitive = from; primitive < to; primitive++) {
      outline.load(state, geometry, primitive);
      outline.bound(state, geometry, primitive);
    }
  }

  private TriangleBounds vectorTriangles() {
    if (vectorTriangles == null) {
      vectorTriangles = new VectorTriangleBounds();
    }
    return vectorTriangles;
  }
}
