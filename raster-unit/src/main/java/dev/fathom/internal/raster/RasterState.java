package dev.fathom.internal.raster;

import static dev.fathom.spec.RasterRegisters.CULL_MODE;
import static dev.fathom.spec.RasterRegisters.FLAT_SHADING;
import static dev.fathom.spec.RasterRegisters.LINE_STIPPLE;
import static dev.fathom.spec.RasterRegisters.LINE_STIPPLE_ENABLE;
import static dev.fathom.spec.RasterRegisters.LINE_WIDTH;
import static dev.fathom.spec.RasterRegisters.OFFSET_SLOPE;
import static dev.fathom.spec.RasterRegisters.OFFSET_UNITS;
import static dev.fathom.spec.RasterRegisters.POINT_SIZE;
import static dev.fathom.spec.RasterRegisters.POINT_SPRITES;
import static dev.fathom.spec.RasterRegisters.POLYGON_STIPPLE;
import static dev.fathom.spec.RasterRegisters.POLYGON_STIPPLE_ENABLE;
import static dev.fathom.spec.RasterRegisters.RASTER_CONTROL;
import static dev.fathom.spec.RasterRegisters.SCISSOR_BOTTOM;
import static dev.fathom.spec.RasterRegisters.SCISSOR_END;
import static dev.fathom.spec.RasterRegisters.SCISSOR_LEFT;
import static dev.fathom.spec.RasterRegisters.SCISSOR_RIGHT;
import static dev.fathom.spec.RasterRegisters.SCISSOR_START;
import static dev.fathom.spec.RasterRegisters.SCISSOR_TOP;
import static dev.fathom.spec.RasterRegisters.SMOOTH_LINES;
import static dev.fathom.spec.RasterRegisters.SMOOTH_POINTS;
import static dev.fathom.spec.RasterRegisters.SPRITE_COORDINATES;
import static dev.fathom.spec.RasterRegisters.STIPPLE_FACTOR;
import static dev.fathom.spec.RasterRegisters.STIPPLE_PATTERN;
import static dev.fathom.spec.RasterRegisters.VERTEX_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.DEPTH_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.SIZE_HEIGHT;
import static dev.fathom.spec.SurfaceRegisters.SIZE_WIDTH;
import static dev.fathom.spec.SurfaceRegisters.SURFACE_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.SURFACE_SIZE;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.state.RegisterValues;
import dev.fathom.spec.CullMode;
import dev.fathom.spec.RasterRegisters;
import dev.fathom.spec.VertexLayout;
import org.jspecify.annotations.Nullable;

/** The rasterizer's registers, decoded. */
public final class RasterState {
  final VertexLayout layout;
  final Box scissor;
  final CullMode cull;
  final boolean flat;
  final boolean smoothLines;
  final boolean smoothPoints;
  final boolean sprites;
  final int spriteUnits;
  final float offsetSlope;
  final float offsetUnits;
  final float pointSize;
  final float lineWidth;
  final boolean lineStipple;
  final int stipplePattern;
  final int stippleFactor;
  final int @Nullable [] polygonStipple;
  final int maxDepth;

  /** Whether a side of the scissor box passes through blocks. */
  private final boolean ragged;

  public RasterState(RegisterValues registers) {
    layout = new VertexLayout(registers.get(VERTEX_FORMAT));
    scissor = decodeScissor(registers);
    int control = registers.get(RASTER_CONTROL);
    cull = CULL_MODE.decode(control);
    flat = FLAT_SHADING.decode(control);
    smoothLines = SMOOTH_LINES.decode(control);
    sprites = POINT_SPRITES.decode(control);
    smoothPoints = SMOOTH_POINTS.decode(control) && !sprites;
    spriteUnits = sprites ? SPRITE_COORDINATES.decode(control) : 0;
    offsetSlope = registers.getFloat(OFFSET_SLOPE);
    offsetUnits = registers.getFloat(OFFSET_UNITS);
    pointSize = registers.getFloat(POINT_SIZE);
    lineWidth = limitSize(registers.getFloat(LINE_WIDTH));
    lineStipple = LINE_STIPPLE_ENABLE.decode(control);
    stipplePattern = STIPPLE_PATTERN.decode(registers.get(LINE_STIPPLE));
    stippleFactor = Math.max(1, STIPPLE_FACTOR.decode(registers.get(LINE_STIPPLE)));
    polygonStipple =
        POLYGON_STIPPLE_ENABLE.decode(control)
            ? POLYGON_STIPPLE.elements().stream().mapToInt(registers::get).toArray()
            : null;
    maxDepth = DEPTH_FORMAT.decode(registers.get(SURFACE_FORMAT)).maxDepth();
    ragged =
        (scissor.left() | scissor.top() | scissor.right() | scissor.bottom()) % Block.SIDE != 0;
  }

  public VertexLayout layout() {
    return layout;
  }

  /** The scissor box, cut to the surface. */
  public Box scissor() {
    return scissor;
  }

  /** Whether the scissor may take lanes from a triangle's blocks. Elsewhere its edges suffice. */
  boolean cutsBlocks(Geometry geometry, int primitive) {
    return ragged
        && (geometry.left(primitive) == scissor.left()
            || geometry.top(primitive) == scissor.top()
            || geometry.right(primitive) == scissor.right()
            || geometry.bottom(primitive) == scissor.bottom());
  }

  /** Whether coverage scales the alpha of this shape's fragments. */
  boolean isSmooth(Shape shape) {
    return (shape == Shape.LINE && smoothLines) || (shape == Shape.POINT && smoothPoints);
  }

  /** Brings a width or size into range. NaN becomes zero. */
  static float limitSize(float size) {
    return size > 0 ? Math.min(size, RasterRegisters.MAX_POINT_SIZE) : 0;
  }

  private static Box decodeScissor(RegisterValues registers) {
    int start = registers.get(SCISSOR_START);
    int end = registers.get(SCISSOR_END);
    int size = registers.get(SURFACE_SIZE);
    return new Box(
        SCISSOR_LEFT.decode(start),
        SCISSOR_TOP.decode(start),
        Math.min(SCISSOR_RIGHT.decode(end), SIZE_WIDTH.decode(size)),
        Math.min(SCISSOR_BOTTOM.decode(end), SIZE_HEIGHT.decode(size)));
  }
}
