package dev.fathom.internal.gl.vertex;

import static dev.fathom.gl.GlConstants.*;

import dev.fathom.internal.gl.state.Attribute;

/**
 * Joins vertices into primitives (section 2.6.1). The provoking vertex of each triangle comes last.
 */
final class PrimitiveAssembly {
  private final VertexBatch batch;
  private final PrimitiveStage stage;
  private final Outline outline = new Outline();

  PrimitiveAssembly(VertexBatch batch, PrimitiveStage stage) {
    this.batch = batch;
    this.stage = stage;
  }

  void assemble(int mode, int[] v, int count) {
    switch (mode) {
      case GL_POINTS -> {
        for (int i = 0; i < count; i++) {
          stage.point(v[i]);
        }
      }
      case GL_LINES -> {
        for (int i = 1; i < count; i += 2) {
          stage.resetStipple();
          stage.line(v[i - 1], v[i]);
        }
      }
      case GL_LINE_STRIP, GL_LINE_LOOP -> strip(v, count, mode == GL_LINE_LOOP);
      default -> {
        if (stage.draws(GL_LINE) || stage.draws(GL_POINT)) {
          polygons(mode, v, count);
        } else {
          triangles(mode, v, count);
        }
      }
    }
  }

  private void strip(int[] v, int count, boolean closed) {
    stage.resetStipple();
    for (int i = 1; i < count; i++) {
      stage.line(v[i - 1], v[i]);
    }
    if (closed && count > 1) {
      stage.line(v[count - 1], v[0]);
    }
  }

  private void triangles(int mode, int[] v, int count) {
    switch (mode) {
      case GL_TRIANGLES -> stage.fillAll(v, count);
      case GL_TRIANGLE_STRIP -> {
        for (int i = 2; i < count; i++) {
          stage.fill(v[i - 2 + i % 2], v[i - 1 - i % 2], v[i]);
        }
      }
      case GL_TRIANGLE_FAN -> {
        for (int i = 2; i < count; i++) {
          stage.fill(v[0], v[i - 1], v[i]);
        }
      }
      case GL_QUADS -> {
        for (int i = 3; i < count; i += 4) {
          fillQuad(v[i - 3], v[i - 2], v[i - 1], v[i]);
        }
      }
      case GL_QUAD_STRIP -> {
        for (int i = 3; i < count; i += 2) {
          fillQuad(v[i - 1], v[i - 3], v[i - 2], v[i]);
        }
      }
      default -> {
        for (int i = 2; i < count; i++) {
          stage.fill(v[i - 1], v[i], v[0]);
        }
      }
    }
  }

  private void fillQuad(int a, int b, int c, int d) {
    stage.fill(a, b, d);
    stage.fill(b, c, d);
  }

  /** Offers each polygon both as an outline and filled; its side decides which is drawn. */
  private void polygons(int mode, int[] v, int count) {
    switch (mode) {
      case GL_TRIANGLES -> {
        for (int i = 2; i < count; i += 3) {
          triangle(v[i - 2], v[i - 1], v[i], true);
        }
      }
      case GL_TRIANGLE_STRIP -> {
        for (int i = 2; i < count; i++) {
          triangle(v[i - 2 + i % 2], v[i - 1 - i % 2], v[i], false);
        }
      }
      case GL_TRIANGLE_FAN -> {
        for (int i = 2; i < count; i++) {
          triangle(v[0], v[i - 1], v[i], false);
        }
      }
      case GL_QUADS -> {
        for (int i = 3; i < count; i += 4) {
          outline.clear();
          for (int corner = i - 3; corner <= i; corner++) {
            add(v[corner], true);
          }
          stage.outline(outline, v[i]);
          fillQuad(v[i - 3], v[i - 2], v[i - 1], v[i]);
        }
      }
      case GL_QUAD_STRIP -> {
        for (int i = 3; i < count; i += 2) {
          outline
              .clear()
              .add(v[i - 3], true)
              .add(v[i - 2], true)
              .add(v[i], true)
              .add(v[i - 1], true);
          stage.outline(outline, v[i]);
          fillQuad(v[i - 1], v[i - 3], v[i - 2], v[i]);
        }
      }
      default -> {
        outline.clear();
        for (int i = 0; i < count; i++) {
          add(v[i], true);
        }
        stage.outline(outline, v[0]);
        triangles(mode, v, count);
      }
    }
  }

  private void triangle(int a, int b, int c, boolean flagged) {
    outline.clear();
    add(a, flagged);
    add(b, flagged);
    add(c, flagged);
    stage.outline(outline, c);
    stage.fill(a, b, c);
  }

  /** Strips and fans ignore edge flags. */
  private void add(int vertex, boolean flagged) {
    outline.add(vertex, !flagged || batch.get(Attribute.EDGE_FLAG, vertex, 0) != 0);
  }
}
