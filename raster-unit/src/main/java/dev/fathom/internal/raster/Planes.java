package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.DepthPlane;
import dev.fathom.spec.VertexLayout;

/**
 * The second half of setup: how depth and the weights of a primitive's vertices vary over the
 * screen.
 */
final class Planes {
  /** Offsets of the vertices in the geometry's words. */
  int vertex0;

  int vertex1;
  int vertex2;

  /** Where the weights of the second and third vertex are zero, in pixels. */
  float originX;

  float originY;

  /** Slopes of the second and third vertex's weights times their 1/w, and of 1/w itself. */
  float secondX;

  float secondY;
  float thirdX;
  float thirdY;
  float inverseW;
  float inverseWX;
  float inverseWY;

  private double weight1X;
  private double weight1Y;
  private double weight2X;
  private double weight2Y;

  void setWeights(float x, float y, double secondX, double secondY, double thirdX, double thirdY) {
    originX = x;
    originY = y;
    weight1X = secondX;
    weight1Y = secondY;
    weight2X = thirdX;
    weight2Y = thirdY;
  }

  void setVertices(Geometry geometry, int primitive) {
    vertex0 = geometry.vertex(primitive, 0);
    vertex1 = geometry.vertex(primitive, 1);
    vertex2 = geometry.vertex(primitive, 2);
  }

  /** The bits in which the vertices differ in one word. */
  int changes(Geometry geometry, int offset) {
    int[] words = geometry.words;
    int last = words[vertex2 + offset];
    return (words[vertex0 + offset] ^ last) | (words[vertex1 + offset] ^ last);
  }

  /** Must come after the weights and the vertices are set, as must {@link #setDepth}. */
  void setPerspective(Geometry geometry) {
    double w0 = geometry.attribute(vertex0, VertexLayout.INVERSE_W);
    double w1 = geometry.attribute(vertex1, VertexLayout.INVERSE_W);
    double w2 = geometry.attribute(vertex2, VertexLayout.INVERSE_W);
    secondX = (float) (weight1X * w1);
    secondY = (float) (weight1Y * w1);
    thirdX = (float) (weight2X * w2);
    thirdY = (float) (weight2Y * w2);
    inverseW = (float) w0;
    inverseWX = (float) (weight1X * (w1 - w0) + weight2X * (w2 - w0));
    inverseWY = (float) (weight1Y * (w1 - w0) + weight2Y * (w2 - w0));
  }

  void setDepth(RasterState state, Shape shape, Geometry geometry, DepthPlane depth) {
    int limit = state.maxDepth;
    double z0 = unit(geometry.attribute(vertex0, VertexLayout.Z)) * limit;
    double z1 = unit(geometry.attribute(vertex1, VertexLayout.Z)) * limit;
    double z2 = unit(geometry.attribute(vertex2, VertexLayout.Z)) * limit;
    double slopeX = weight1X * (z1 - z0) + weight2X * (z2 - z0);
    double slopeY = weight1Y * (z1 - z0) + weight2Y * (z2 - z0);
    // Adding a half makes the truncations below round to nearest.
    double bias = 0.5;
    if (shape == Shape.TRIANGLE && (state.offsetSlope != 0 || state.offsetUnits != 0)) {
      double offset =
          state.offsetSlope * Math.max(Math.abs(slopeX), Math.abs(slopeY)) + state.offsetUnits;
      bias += Double.isNaN(offset) ? 0 : Math.min(Math.max(offset, -limit), limit);
    }
    int stored0 = (int) (z0 + bias);
    int stored1 = (int) (z1 + bias);
    int stored2 = (int) (z2 + bias);
    depth.min = Math.min(Math.max(Math.min(stored0, Math.min(stored1, stored2)), 0), limit);
    depth.max = Math.min(Math.max(Math.max(stored0, Math.max(stored1, stored2)), 0), limit);
    int x = (int) originX;
    int y = (int) originY;
    double nearOrigin = z0 + bias + slopeX * (x + 0.5f - originX) + slopeY * (y + 0.5f - originY);
    depth.set(x, y, nearOrigin, slopeX, slopeY, shape == Shape.TRIANGLE);
  }

  /** Clamps to 0 to 1. NaN becomes zero. */
  private static double unit(float z) {
    return z > 0 ? (z < 1 ? z : 1) : 0;
  }
}
