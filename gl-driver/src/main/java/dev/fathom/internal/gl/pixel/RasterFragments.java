package dev.fathom.internal.gl.pixel;

import static dev.fathom.internal.gl.state.StateVariable.COLOR_SUM;
import static dev.fathom.internal.gl.state.StateVariable.FOG;
import static dev.fathom.internal.gl.state.StateVariable.LIGHTING;
import static dev.fathom.internal.gl.state.StateVariable.RASTER_DISTANCE;
import static dev.fathom.internal.gl.state.StateVariable.RASTER_SECONDARY_COLOR;
import static dev.fathom.internal.gl.state.StateVariable.RASTER_TEXTURE_COORDS;
import static dev.fathom.spec.RasterRegisters.FLAT_SHADING;
import static dev.fathom.spec.RasterRegisters.OFFSET_SLOPE;
import static dev.fathom.spec.RasterRegisters.OFFSET_UNITS;
import static dev.fathom.spec.RasterRegisters.RASTER_CONTROL;
import static dev.fathom.spec.RasterRegisters.VERTEX_COORDINATES;
import static dev.fathom.spec.RasterRegisters.VERTEX_FOG;
import static dev.fathom.spec.RasterRegisters.VERTEX_SPECULAR;

import dev.fathom.internal.gl.fragment.ChipState;
import dev.fathom.internal.gl.fragment.Target;
import dev.fathom.internal.gl.hardware.Box;
import dev.fathom.internal.gl.hardware.CommandStream;
import dev.fathom.internal.gl.hardware.DrawBuffer;
import dev.fathom.internal.gl.hardware.Hardware;
import dev.fathom.internal.gl.hardware.Surface;
import dev.fathom.internal.gl.hardware.VideoMemory;
import dev.fathom.internal.gl.state.Dirty;
import dev.fathom.internal.gl.state.State;
import dev.fathom.internal.gl.texture.TextureUnits;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.Primitive;
import dev.fathom.spec.SurfaceLayout;
import dev.fathom.spec.TextureCoordinates;
import dev.fathom.spec.VertexLayout;

/**
 * Has the chip make the fragments of pixel rectangles and bitmaps, as quads on pixel boundaries
 * that carry the raster position's texture coordinates, fog and secondary colour.
 */
final class RasterFragments {
  private static final int TILE_PIXELS = 256;
  private static final int[] QUAD_INDICES = {0, 1, 2, 2, 1, 3};

  private final State state;
  private final Hardware hardware;
  private final ChipState chip;
  private final TextureUnits textures;
  private final Target target;
  private final DrawBuffer out = new DrawBuffer();

  /** The words that all vertices share. */
  private int[] template = new int[0];

  RasterFragments(
      State state, Hardware hardware, ChipState chip, TextureUnits textures, Target target) {
    this.state = state;
    this.hardware = hardware;
    this.chip = chip;
    this.textures = textures;
    this.target = target;
  }

  /** Returns false if no pixel may be written. Otherwise add fragments, then {@link #flush}. */
  boolean begin() {
    if (!chip.prepare()) {
      return false;
    }
    textures.prepare();
    // These quads are not polygons: they take no stipple and no offset.
    CommandStream stream = hardware.stream();
    stream.set(RASTER_CONTROL, FLAT_SHADING.encode(true));
    stream.setFloat(OFFSET_SLOPE, 0);
    stream.setFloat(OFFSET_UNITS, 0);
    state.markDirty(Dirty.RASTERIZER);
    startVertices(0);
    return true;
  }

  /** Adds a box of fragments of one depth and colour. */
  void add(int x, int y, int width, int height, float depth, int color) {
    if (out.isFull()) {
      flush();
    }
    int first = out.vertexCount();
    int top = target.draw().height();
    for (int corner = 0; corner < 4; corner++) {
      int at = out.addVertices(1) * template.length;
      int[] words = out.words();
      System.arraycopy(template, 0, words, at, template.length);
      words[at + VertexLayout.X] = Float.floatToRawIntBits((float) (x + corner % 2 * width));
      words[at + VertexLayout.Y] = Float.floatToRawIntBits((float) (top - y - corner / 2 * height));
      words[at + VertexLayout.Z] = Float.floatToRawIntBits(depth);
      words[at + VertexLayout.COLOR] = color;
    }
    for (int index : QUAD_INDICES) {
      out.addIndex(first + index);
    }
  }

  /** Adds an image: as a texture where it can, or else as runs of one colour. */
  void addImage(Box box, int[] colors, float depth) {
    int side = Math.min(TILE_PIXELS, hardware.capabilities().maxTextureSize());
    VideoMemory.Block tile =
        textures.enabledUnits() == 0
            ? hardware.memory().allocateEvictable((long) side * side * Integer.BYTES)
            : null;
    if (tile == null) {
      addRuns(box, colors, depth);
      return;
    }
    startVertices(VERTEX_COORDINATES.get(0).encode(TextureCoordinates.ST));
    for (int y = 0; y < box.height(); y += side) {
      for (int x = 0; x < box.width(); x += side) {
        Box part = new Box(0, 0, Math.min(side, box.width() - x), Math.min(side, box.height() - y));
        Surface texture =
            new Surface(tile.address(), part.width(), SurfaceLayout.BLOCKS, PixelFormat.RGBA8);
        hardware.transfers().upload(texture, part, colors, y * box.width() + x, box.width(), -1);
        textures.showImage(tile.address(), part.width(), part.height());
        addTile(box.x() + x, box.y() + y, part, depth);
      }
    }
    hardware.memory().free(tile);
  }

  void flush() {
    if (!out.isEmpty()) {
      chip.draw(out, Primitive.TRIANGLES, false);
      out.clear();
    }
  }

  private void addTile(int x, int y, Box size, float depth) {
    add(x, y, size.width(), size.height(), depth, -1);
    for (int corner = 0; corner < 4; corner++) {
      int at = corner * template.length + out.layout().coordinates(0);
      out.words()[at] = Float.floatToRawIntBits(corner % 2 == 0 ? 0 : 1);
      out.words()[at + 1] = Float.floatToRawIntBits(corner < 2 ? 0 : 1);
    }
    flush();
  }

  private void addRuns(Box box, int[] colors, float depth) {
    for (int y = 0; y < box.height(); y++) {
      int row = y * box.width();
      for (int start = 0, x = 1; x <= box.width(); x++) {
        if (x == box.width() || colors[row + x] != colors[row + start]) {
          add(box.x() + start, box.y() + y, x - start, 1, depth, colors[row + start]);
          start = x;
        }
      }
    }
  }

  private void startVertices(int extraFormat) {
    boolean sums = state.isOn(LIGHTING) || state.isOn(COLOR_SUM);
    int secondary = sums ? state.getColor(RASTER_SECONDARY_COLOR, 0) & 0xFF_FFFF : 0;
    int format =
        extraFormat | VERTEX_SPECULAR.encode(secondary != 0) | VERTEX_FOG.encode(state.isOn(FOG));
    for (int rest = textures.enabledUnits(); rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      format |= VERTEX_COORDINATES.get(unit).encode(textures.coordinates(unit, true));
    }
    out.clear();
    out.setFormat(format);
    VertexLayout layout = out.layout();
    template = new int[layout.words()];
    template[VertexLayout.INVERSE_W] = Float.floatToRawIntBits(1);
    if (secondary != 0) {
      template[layout.specular()] = secondary;
    }
    if (state.isOn(FOG)) {
      template[layout.fog()] = Float.floatToRawIntBits(state.getFloat(RASTER_DISTANCE));
    }
    for (int rest = textures.enabledUnits(); rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      for (int i = 0; i < layout.coordinateCount(unit); i++) {
        float value =
            i == 1 && textures.ignoresT(unit)
                ? 0
                : (float) state.get(RASTER_TEXTURE_COORDS, unit, i);
        template[layout.coordinates(unit) + i] = Float.floatToRawIntBits(value);
      }
    }
  }
}
