package dev.fathom.internal.gl.hardware;

import static dev.fathom.spec.RasterRegisters.VERTEX_FORMAT;

import dev.fathom.spec.Primitive;
import dev.fathom.spec.VertexLayout;
import java.util.HashMap;
import java.util.Map;

/** The vertices and indices of one draw packet, while they are put together. */
public final class DrawBuffer {
  /** With the longest vertex, this many fit in {@link CommandStream#MAX_DATA_WORDS}. */
  public static final int MAX_VERTICES = 4096;

  private static final int MAX_INDICES = 6 * MAX_VERTICES;

  /** The room that one more primitive may need, in vertices and in indices. */
  private static final int PRIMITIVE_ROOM = 6;

  private final int[] indices = new int[MAX_INDICES + 1];
  private final Map<Integer, VertexLayout> layouts = new HashMap<>();
  private int[] words = new int[0];
  private int format;
  private VertexLayout layout = new VertexLayout(0);
  private int vertexCount;
  private int indexCount;

  /** Sets VERTEX_FORMAT for the vertices to come. */
  public void setFormat(int format) {
    if (format != this.format) {
      this.format = format;
      layout = layouts.computeIfAbsent(format, VertexLayout::new);
    }
    int needed = MAX_VERTICES * layout.words() + MAX_INDICES / 2;
    if (words.length < needed) {
      words = new int[needed];
    }
  }

  public VertexLayout layout() {
    return layout;
  }

  /** The vertices' words, to be filled in as the layout says. */
  public int[] words() {
    return words;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public boolean isEmpty() {
    return indexCount == 0;
  }

  public boolean isFull() {
    return vertexCount > MAX_VERTICES - PRIMITIVE_ROOM || indexCount > MAX_INDICES - PRIMITIVE_ROOM;
  }

  /** Makes room for vertices, and returns the index of the first. */
  public int addVertices(int count) {
    vertexCount += count;
    return vertexCount - count;
  }

  public void addIndex(int index) {
    indices[indexCount++] = index;
  }

  public void clear() {
    vertexCount = 0;
    indexCount = 0;
  }

  /** Copies the vertices and indices to host memory, and sends the packet that draws them. */
  public void send(CommandStream stream, Primitive primitive) {
    int length = vertexCount * layout.words();
    indices[indexCount] = 0;
    for (int i = 0; i < indexCount; i += 2) {
      words[length++] = indices[i] | indices[i + 1] << Short.SIZE;
    }
    stream.set(VERTEX_FORMAT, format);
    int address = stream.reserve(length);
    stream.write(address, words, 0, length);
    stream.draw(primitive, address, vertexCount, layout.words(), indexCount);
  }
}
