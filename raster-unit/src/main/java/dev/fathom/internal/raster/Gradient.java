package dev.fathom.internal.raster;

/** One float of a primitive's vertices, as the first vertex's and the steps to the others. */
final class Gradient {
  float base;
  float towardSecond;
  float towardThird;

  void set(Geometry geometry, Planes p, int word) {
    base = geometry.attribute(p.vertex0, word);
    towardSecond = geometry.attribute(p.vertex1, word) - base;
    towardThird = geometry.attribute(p.vertex2, word) - base;
  }
}
