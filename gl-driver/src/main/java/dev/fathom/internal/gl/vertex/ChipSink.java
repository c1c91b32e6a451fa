package dev.fathom.internal.gl.vertex;

import static dev.fathom.internal.gl.state.StateVariable.LINE_STIPPLE;
import static dev.fathom.internal.gl.state.StateVariable.LINE_STIPPLE_REPEAT;
import static dev.fathom.spec.RasterRegisters.SUBPIXEL_BITS;
import static dev.fathom.spec.RasterRegisters.VERTEX_COORDINATES;
import static dev.fathom.spec.RasterRegisters.VERTEX_FOG;
import static dev.fathom.spec.RasterRegisters.VERTEX_SIZE;
import static dev.fathom.spec.RasterRegisters.VERTEX_SPECULAR;

import dev.fathom.internal.gl.fragment.ChipState;
import dev.fathom.internal.gl.fragment.Target;
import dev.fathom.internal.gl.hardware.DrawBuffer;
import dev.fathom.internal.gl.state.Attribute;
import dev.fathom.internal.gl.state.Colors;
import dev.fathom.internal.gl.state.State;
import dev.fathom.internal.gl.texture.TextureUnits;
import dev.fathom.spec.Primitive;
import dev.fathom.spec.VertexLayout;
import java.util.Arrays;

/**
 * Sends primitives to the chip. Only the vertices that they use are packed, each once in a packet.
 */
final class ChipSink implements PrimitiveSink {
  private static final float PIXELS_PER_SUBPIXEL = 1f / (1 << SUBPIXEL_BITS);
  private static final int STIPPLE_BITS = 16;

  private final State state;
  private final VertexBatch batch;
  private final VertexShading shading;
  private final TextureUnits textures;
  private final ChipState chip;
  private final Target target;
  private final DrawBuffer out = new DrawBuffer();

  /** For each vertex of the packet, its index in the batch. */
  private final int[] sources = new int[DrawBuffer.MAX_VERTICES];

  /** For each vertex of the batch, its index in the packet, if {@link #sources} agrees. */
  private int[] slots = new int[0];

  private Primitive primitive = Primitive.TRIANGLES;
  private int stippleCounter;

  ChipSink(
      State state,
      VertexBatch batch,
      VertexShading shading,
      TextureUnits textures,
      ChipState chip,
      Target target) {
    this.state = state;
    this.batch = batch;
    this.shading = shading;
    this.textures = textures;
    this.chip = chip;
    this.target = target;
  }

  /** Forgets what a draw that failed left behind. */
  void start() {
    out.clear();
  }

  @Override
  public void point(int vertex) {
    begin(Primitive.POINTS);
    add(vertex);
  }

  @Override
  public void resetStipple() {
    stippleCounter = 0;
  }

  @Override
  public void line(int from, int to) {
    begin(Primitive.LINES);
    add(state.isOn(LINE_STIPPLE) ? withStippleCounter(from, to) : from);
    add(to);
  }

  @Override
  public void triangle(int a, int b, int c) {
    begin(Primitive.TRIANGLES);
    add(a);
    add(b);
    add(c);
  }

  void flush() {
    if (out.isEmpty()) {
      return;
    }
    out.setFormat(format());
    VertexLayout layout = out.layout();
    packPositions();
    packColors(Attribute.COLOR, VertexLayout.COLOR);
    if (layout.specular() != VertexLayout.ABSENT) {
      packColors(Attribute.SECONDARY_COLOR, layout.specular());
    }
    if (layout.fog() != VertexLayout.ABSENT) {
      packFloats(Attribute.FOG_COORD, 0, layout.fog());
    }
    if (layout.size() != VertexLayout.ABSENT) {
      packFloats(Attribute.SIZE, 0, layout.size());
    }
    for (int rest = textures.enabledUnits(); rest != 0; rest &= rest - 1) {
      packCoordinates(Integer.numberOfTrailingZeros(rest));
    }
    chip.draw(out, primitive, primitive == Primitive.TRIANGLES);
    out.clear();
  }

  private void begin(Primitive next) {
    if (next != primitive || out.isFull()) {
      flush();
      primitive = next;
    }
  }

  private void add(int vertex) {
    if (vertex >= slots.length) {
      slots = Arrays.copyOf(slots, 2 * batch.count());
    }
    int slot = slots[vertex];
    int next = out.vertexCount();
    // 1 if the packet lacks the vertex. That follows no pattern, so there is no branch.
    int lacks = ((next - 1 - slot) | -(sources[slot] ^ vertex)) >>> 31;
    slot += (next - slot) * lacks;
    sources[slot] = vertex;
    slots[vertex] = slot;
    out.addVertices(lacks);
    out.addIndex(slot);
  }

  /**
   * Returns a copy of a line's first vertex that carries the counter, and counts the line's pixels.
   */
  private int withStippleCounter(int from, int to) {
    batch.vary(Attribute.SIZE);
    int copy = batch.duplicate(from);
    batch.array(Attribute.SIZE)[4 * copy] = stippleCounter;
    int pixels = 0;
    for (int axis = 0; axis < 2; axis++) {
      pixels =
          Math.max(
              pixels,
              Math.abs(Math.round(batch.window(to, axis)) - Math.round(batch.window(from, axis))));
    }
    stippleCounter = (stippleCounter + pixels) % (STIPPLE_BITS * state.getInt(LINE_STIPPLE_REPEAT));
    return copy;
  }

  private int format() {
    boolean sized =
        primitive == Primitive.POINTS
            ? shading.attenuatesPoints()
            : primitive == Primitive.LINES && state.isOn(LINE_STIPPLE);
    int format =
        VERTEX_SPECULAR.encode(shading.sumsColors())
            | VERTEX_FOG.encode(shading.isFogged())
            | VERTEX_SIZE.encode(sized);
    for (int rest = textures.enabledUnits(); rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      format |=
          VERTEX_COORDINATES
              .get(unit)
              .encode(textures.coordinates(unit, isProjective(Attribute.TEX_COORD + unit)));
    }
    return format;
  }

  private boolean isProjective(int attribute) {
    float[] values = batch.array(attribute);
    int stride = batch.stride(attribute);
    for (int slot = 0; slot < out.vertexCount(); slot++) {
      if (values[sources[slot] * stride + 3] != 1) {
        return true;
      }
    }
    return false;
  }

  private void packPositions() {
    int[] words = out.words();
    int step = out.layout().words();
    // A point on the line between two rows belongs to the upper, which for the chip is the earlier.
    int top = (target.draw().height() << SUBPIXEL_BITS) - (primitive == Primitive.POINTS ? 1 : 0);
    for (int slot = 0, at = 0; slot < out.vertexCount(); slot++, at += step) {
      int vertex = sources[slot];
      words[at + VertexLayout.X] =
          Float.floatToRawIntBits(batch.snapped[2 * vertex] * PIXELS_PER_SUBPIXEL);
      words[at + VertexLayout.Y] =
          Float.floatToRawIntBits((top - batch.snapped[2 * vertex + 1]) * PIXELS_PER_SUBPIXEL);
      words[at + VertexLayout.Z] = Float.floatToRawIntBits(batch.window[4 * vertex + 2]);
      words[at + VertexLayout.INVERSE_W] = Float.floatToRawIntBits(batch.window[4 * vertex + 3]);
    }
  }

  private void packColors(int attribute, int offset) {
    int[] words = out.words();
    int step = out.layout().words();
    float[] colors = batch.array(attribute);
    boolean varies = batch.varies(attribute);
    int constant = Colors.pack(colors, 0);
    for (int slot = 0, at = offset; slot < out.vertexCount(); slot++, at += step) {
      words[at] = varies ? Colors.pack(colors, 4 * sources[slot]) : constant;
    }
  }

  private void packCoordinates(int unit) {
    VertexLayout layout = out.layout();
    for (int i = 0; i < layout.coordinateCount(unit); i++) {
      packFloats(Attribute.TEX_COORD + unit, i, layout.coordinates(unit) + i);
    }
    for (int slot = 0; textures.ignoresT(unit) && slot < out.vertexCount(); slot++) {
      out.words()[slot * layout.words() + layout.coordinates(unit) + 1] = 0;
    }
  }

  private void packFloats(int attribute, int component, int offset) {
    int[] words = out.words();
    int step = out.layout().words();
    float[] values = batch.array(attribute);
    int stride = batch.stride(attribute);
    for (int slot = 0, at = offset; slot < out.vertexCount(); slot++, at += step) {
      words[at] = Float.floatToRawIntBits(values[sources[slot] * stride + component]);
    }
  }
}
