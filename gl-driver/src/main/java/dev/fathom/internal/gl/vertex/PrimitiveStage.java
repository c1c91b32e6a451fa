package dev.fathom.internal.gl.vertex;

import static dev.fathom.gl.GlConstants.*;
import static dev.fathom.internal.gl.state.StateVariable.CULL_FACE;
import static dev.fathom.internal.gl.state.StateVariable.CULL_FACE_MODE;
import static dev.fathom.internal.gl.state.StateVariable.FRONT_FACE;
import static dev.fathom.internal.gl.state.StateVariable.LIGHTING;
import static dev.fathom.internal.gl.state.StateVariable.POLYGON_MODE;
import static dev.fathom.internal.gl.state.StateVariable.POLYGON_OFFSET_FACTOR;
import static dev.fathom.internal.gl.state.StateVariable.POLYGON_OFFSET_LINE;
import static dev.fathom.internal.gl.state.StateVariable.POLYGON_OFFSET_POINT;
import static dev.fathom.internal.gl.state.StateVariable.POLYGON_OFFSET_UNITS;
import static dev.fathom.internal.gl.state.StateVariable.SHADE_MODEL;
import static dev.fathom.internal.gl.state.StateVariable.TWO_SIDE;

import dev.fathom.internal.gl.hardware.Framebuffer;
import dev.fathom.internal.gl.state.Colors;
import dev.fathom.internal.gl.state.Dirty;
import dev.fathom.internal.gl.state.LightingCommands;
import dev.fathom.internal.gl.state.State;
import java.util.Arrays;

/** Clips and culls primitives, picks the side of two-sided lighting, and applies polygon modes. */
final class PrimitiveStage {
  private static final int FRONT = 0;
  private static final int BACK = 1;
  private static final int CULLED = 0;

  private final State state;
  private final VertexBatch batch;
  private final ViewVolume volume;
  private final Clipper clipper;
  private final Outline triangle = new Outline();
  private final Outline drawn = new Outline();
  private final IntList shown = new IntList();
  private final IntList backTwins = new IntList();

  /** For each side, its polygon mode or CULLED. */
  private final int[] modes = new int[2];

  private PrimitiveSink sink;
  private int trianglePlanes;
  private double offsetUnit;
  private boolean clockwiseIsFront;
  private boolean flat;
  private boolean twoSided;
  private int[] twins = new int[0];

  PrimitiveStage(State state, VertexBatch batch, ViewVolume volume, PrimitiveSink sink) {
    this.state = state;
    this.batch = batch;
    this.volume = volume;
    this.sink = sink;
    clipper = new Clipper(batch, volume);
  }

  /**
   * Says where primitives go.
   *
   * @param scissored whether the sink cuts triangles to the viewport itself
   */
  void prepare(PrimitiveSink sink, boolean scissored, Framebuffer framebuffer) {
    this.sink = sink;
    offsetUnit = (double) framebuffer.offsetUnitSteps() / Math.max(1, framebuffer.maxDepth());
    trianglePlanes = scissored ? ~ViewVolume.SIDES : -1;
    if (state.takeDirty(Dirty.PRIMITIVES)) {
      for (int side = FRONT; side <= BACK; side++) {
        boolean culled =
            state.isOn(CULL_FACE) && LightingCommands.covers(state.getInt(CULL_FACE_MODE), side);
        modes[side] = culled ? CULLED : (int) state.get(POLYGON_MODE, 0, side);
      }
      clockwiseIsFront = state.getInt(FRONT_FACE) == GL_CW;
      flat = state.getInt(SHADE_MODEL) == GL_FLAT;
      twoSided = state.isOn(LIGHTING) && state.isOn(TWO_SIDE);
    }
  }

  /** Call once a batch has been shaded and projected. */
  void start() {
    if (twoSided) {
      twins = backTwins.resize(batch.count());
      Arrays.fill(twins, 0, batch.count(), 0);
    }
  }

  /** Whether either side of polygons is drawn in a mode. */
  boolean draws(int mode) {
    return modes[FRONT] == mode || modes[BACK] == mode;
  }

  void point(int vertex) {
    if (batch.outcodes[vertex] == 0) {
      sink.point(vertex);
    }
  }

  void resetStipple() {
    sink.resetStipple();
  }

  void line(int from, int to) {
    int planes = batch.outcodes[from] | batch.outcodes[to];
    if (planes == 0) {
      sink.line(from, to);
    } else if ((batch.outcodes[from] & batch.outcodes[to]) == 0) {
      clipLine(from, to, planes);
    }
  }

  private void clipLine(int from, int to, int planes) {
    int start = from;
    int end = to;
    for (int rest = planes & ~ViewVolume.UNPROJECTABLE; rest != 0; rest &= rest - 1) {
      int plane = Integer.numberOfTrailingZeros(rest);
      boolean startInside = clipper.isInside(start, plane);
      boolean endInside = clipper.isInside(end, plane);
      if (!startInside && !endInside) {
        return;
      } else if (!startInside) {
        start = clipper.crossing(end, start, plane);
      } else if (!endInside) {
        end = clipper.crossing(start, end, plane);
      }
    }
    if (volume.projectClipped(batch, start) && volume.projectClipped(batch, end)) {
      sink.line(start, flat ? batch.recolor(end, to) : end);
    }
  }

  /** Draws a triangle if the side that shows is filled. */
  void fill(int a, int b, int c) {
    int[] outcodes = batch.outcodes;
    if ((outcodes[a] & outcodes[b] & outcodes[c]) != 0) {
      return;
    }
    int planes = (outcodes[a] | outcodes[b] | outcodes[c]) & trianglePlanes;
    if (planes == 0) {
      fillClipped(a, b, c);
    } else {
      clipAndFill(a, b, c, planes);
    }
  }

  /** Like {@link #fill} for each three vertices of a list. */
  void fillAll(int[] v, int count) {
    int[] starts = shown.resize(count / 3 + 1);
    for (int i = 0, kept = listShown(v, count, starts); i < kept; i++) {
      fill(v[starts[i]], v[starts[i] + 1], v[starts[i] + 2]);
    }
  }

  /** Drops triangles that are out of view or face away, with no branch to mispredict. */
  private int listShown(int[] v, int count, int[] starts) {
    int[] outcodes = batch.outcodes;
    int keepsPositive = modes[side(1)] == GL_FILL ? -1 : 0;
    int keepsNegative = modes[side(-1)] == GL_FILL ? -1 : 0;
    int kept = 0;
    for (int i = 0; i + 2 < count; i += 3) {
      int a = v[i];
      int b = v[i + 1];
      int c = v[i + 2];
      long area = doubleArea(a, b, c);
      int away = ((int) (-area >> 63) & ~keepsPositive) | ((int) (area >> 63) & ~keepsNegative);
      int inView = ((outcodes[a] & outcodes[b] & outcodes[c]) - 1) >> 31;
      int clipped = -((outcodes[a] | outcodes[b] | outcodes[c]) & trianglePlanes) >> 31;
      starts[kept] = i;
      kept -= inView & (clipped | ~away);
    }
    return kept;
  }

  private void clipAndFill(int a, int b, int c, int planes) {
    Outline polygon = clipper.clip(triangle.clear().add(c, true).add(a, true).add(b, true), planes);
    if (polygon.size() >= 3) {
      int hub = flat ? batch.recolor(polygon.vertex(0), c) : polygon.vertex(0);
      for (int corner = 2; corner < polygon.size(); corner++) {
        fillClipped(polygon.vertex(corner - 1), polygon.vertex(corner), hub);
      }
    }
  }

  /**
   * The area is that of the positions which the chip will get, so that culling leaves no cracks.
   */
  private void fillClipped(int a, int b, int c) {
    long area = doubleArea(a, b, c);
    int side = side(area);
    if (modes[side] != GL_FILL || (area == 0 && trianglePlanes != -1)) {
      return;
    }
    if (twoSided && side == BACK) {
      sink.triangle(backTwin(a), backTwin(b), backTwin(c));
    } else {
      sink.triangle(a, b, c);
    }
  }

  /** Draws a whole polygon if the side that shows is in line or point mode. */
  void outline(Outline whole, int provoking) {
    int any = 0;
    int all = -1;
    for (int corner = 0; corner < whole.size(); corner++) {
      any |= batch.outcodes[whole.vertex(corner)];
      all &= batch.outcodes[whole.vertex(corner)];
    }
    if (all != 0) {
      return;
    }
    Outline polygon = any == 0 ? whole : clipper.clip(whole, any);
    long area = 0;
    for (int corner = 2; corner < polygon.size(); corner++) {
      area += doubleArea(polygon.vertex(0), polygon.vertex(corner - 1), polygon.vertex(corner));
    }
    int side = side(area);
    if (polygon.size() >= 3 && (modes[side] == GL_LINE || modes[side] == GL_POINT)) {
      drawEdges(dress(polygon, provoking, side), modes[side]);
    }
  }

  /** Gives an outline's vertices the colours and the depth offset of their polygon. */
  private Outline dress(Outline polygon, int provoking, int side) {
    boolean offset =
        state.isOn(modes[side] == GL_LINE ? POLYGON_OFFSET_LINE : POLYGON_OFFSET_POINT);
    double depthOffset = offset ? depthOffset(polygon) : 0;
    drawn.clear();
    for (int corner = 0; corner < polygon.size(); corner++) {
      int vertex = polygon.vertex(corner);
      vertex = flat ? batch.recolor(vertex, provoking) : vertex;
      vertex = twoSided && side == BACK ? backTwin(vertex) : vertex;
      if (offset) {
        vertex = batch.duplicate(vertex);
        batch.window[4 * vertex + 2] = (float) Colors.clamp(batch.window(vertex, 2) + depthOffset);
      }
      drawn.add(vertex, polygon.isBoundary(corner));
    }
    return drawn;
  }

  private void drawEdges(Outline polygon, int mode) {
    sink.resetStipple();
    for (int corner = 0; corner < polygon.size(); corner++) {
      if (polygon.isBoundary(corner) && mode == GL_LINE) {
        sink.line(polygon.vertex(corner), polygon.vertex(corner + 1));
      } else if (polygon.isBoundary(corner)) {
        sink.point(polygon.vertex(corner));
      }
    }
  }

  /** Section 3.5.5, with the plane's normal summed edge by edge (Newell's method). */
  private double depthOffset(Outline polygon) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int corner = 0; corner < polygon.size(); corner++) {
      int from = polygon.vertex(corner);
      int to = polygon.vertex(corner + 1);
      x += trapezoid(from, to, 1, 2);
      y += trapezoid(from, to, 2, 0);
      z += trapezoid(from, to, 0, 1);
    }
    double slope = z == 0 ? 0 : Math.max(Math.abs(x / z), Math.abs(y / z));
    return slope * state.getFloat(POLYGON_OFFSET_FACTOR)
        + offsetUnit * state.getFloat(POLYGON_OFFSET_UNITS);
  }

  private double trapezoid(int from, int to, int across, int along) {
    return ((double) batch.window(from, across) - batch.window(to, across))
        * ((double) batch.window(from, along) + batch.window(to, along));
  }

  private int backTwin(int vertex) {
    if (vertex >= backTwins.size()) {
      return batch.turnOver(vertex);
    }
    if (twins[vertex] == 0) {
      twins[vertex] = batch.turnOver(vertex);
    }
    return twins[vertex];
  }

  private int side(long area) {
    return (clockwiseIsFront ? area < 0 : area > 0) ? FRONT : BACK;
  }

  private long doubleArea(int a, int b, int c) {
    int[] xy = batch.snapped;
    return (long) (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
        - (long) (xy[2 * c] - xy[2 * a]) * (xy[2 * b + 1] - xy[2 * a + 1]);
  }
}
