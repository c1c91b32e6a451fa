package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.Attributes;
import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Rgba;
import dev.fathom.spec.Register;
import dev.fathom.spec.VertexLayout;
import java.util.Arrays;

/**
 * Gives the blocks of a batch their depth and, for those that survive the early tests, the rest.
 */
public final class Interpolator implements Attributes {
  private static final int Q = 3;

  private final RasterKernel kernel;
  private final FragmentBatch batch;

  private final Planes[] planes = new Planes[FragmentBatch.SLOTS];
  private final Gradient gradient = new Gradient();
  private final Gradient nextGradient = new Gradient();

  // The live blocks, in runs that share a primitive: its planes, and the run's first lane.
  private final Planes[] runPlanes = new Planes[FragmentBatch.BLOCKS];
  private final int[] runStarts = new int[FragmentBatch.BLOCKS + 1];
  private int runCount;

  private boolean white;

  private final float[] second = new float[FragmentBatch.FRAGMENTS];
  private final float[] third = new float[FragmentBatch.FRAGMENTS];
  private final Line line = new Line();
  private final Point point = new Point();

  private RasterState state = new RasterState(Register::resetValue);
  private Shape shape = Shape.TRIANGLE;
  private Geometry geometry = new Geometry();

  Interpolator(RasterKernel kernel, FragmentBatch batch) {
    this.kernel = kernel;
    this.batch = batch;
    for (int i = 0; i < planes.length; i++) {
      planes[i] = new Planes();
    }
  }

  void begin(RasterState state, Shape shape, Geometry geometry) {
    this.state = state;
    this.shape = shape;
    this.geometry = geometry;
  }

  /** Sets up a primitive that has fragments, as far as the early tests need it. */
  void assign(Outline outline, int primitive, int slot) {
    Planes p = planes[slot];
    outline.weights(p);
    p.setVertices(geometry, primitive);
    p.setDepth(state, shape, geometry, batch.depthPlanes[slot]);
    batch.primitives[slot] = primitive;
  }

  /** Fills the batch's depths. */
  public void depth() {
    kernel.depth(batch);
  }

  /** Prepares the {@link Attributes} of the batch's live blocks. */
  public void weigh() {
    int[] blocks = batch.live;
    int count = batch.liveCount;
    runCount = 0;
    white = true;
    for (int from = 0, to; from < count; from = to) {
      int endBlock = batch.endOfPrimitive(blocks[from]);
      to = from + 1;
      while (to < count && blocks[to] < endBlock) {
        to++;
      }
      Planes p = planes[batch.slot(blocks[from])];
      p.setPerspective(geometry);
      kernel.weights(p, batch, from, to, second, third);
      white &=
          isConstant(p, VertexLayout.COLOR) && geometry.words[p.vertex2 + VertexLayout.COLOR] == -1;
      runPlanes[runCount++] = p;
      runStarts[runCount] = to * Block.LANES;
    }
  }

  @Override
  public boolean isWhite() {
    return white;
  }

  @Override
  public void primaryColor(int[] into) {
    color(VertexLayout.COLOR, into);
  }

  @Override
  public boolean hasSpecularColor() {
    return state.layout.specular() != VertexLayout.ABSENT;
  }

  @Override
  public void specularColor(int[] into) {
    color(state.layout.specular(), into);
  }

  @Override
  public void fogCoordinate(float[] into) {
    if (state.layout.fog() == VertexLayout.ABSENT) {
      Arrays.fill(into, 0, batch.liveLanes(), 0);
    } else {
      attribute(state.layout.fog(), into);
    }
  }

  @Override
  public boolean isProjective(int unit) {
    return state.layout.coordinateCount(unit) > Q && !isSprite(unit);
  }

  @Override
  public void textureCoordinates(int unit, float[] s, float[] t) {
    if (state.layout.coordinateCount(unit) >= 2 && !isSprite(unit)) {
      int word = state.layout.coordinates(unit);
      for (int run = 0; run < runCount; run++) {
        gradient.set(geometry, runPlanes[run], word);
        nextGradient.set(geometry, runPlanes[run], word + 1);
        kernel.attributePair(
            gradient, nextGradient, second, third, s, t, runStarts[run], runStarts[run + 1]);
      }
    } else {
      textureCoordinate(unit, 0, s);
      textureCoordinate(unit, 1, t);
    }
  }

  @Override
  public void textureCoordinate(int unit, int component, float[] into) {
    if (isSprite(unit) && component < 2) {
      System.arraycopy(component == 0 ? second : third, 0, into, 0, batch.liveLanes());
    } else if (component < state.layout.coordinateCount(unit) && !isSprite(unit)) {
      attribute(state.layout.coordinates(unit) + component, into);
    } else {
      Arrays.fill(into, 0, batch.liveLanes(), component == Q ? 1 : 0);
    }
  }

  /** Whether the draw's fragments need {@link #applyCoverage}. */
  public boolean isSmooth() {
    return state.isSmooth(shape);
  }

  /** Scales the alpha of smooth lines and points by the share of each pixel that they cover. */
  public void applyCoverage(int[] colors) {
    Outline outline = shape == Shape.LINE ? line : point;
    for (int live = 0; live < batch.liveCount; live++) {
      int block = batch.live[live];
      outline.load(state, geometry, batch.primitive(block));
      for (int lane = 0; lane < Block.LANES; lane++) {
        int i = live * Block.LANES + lane;
        float coverage =
            outline.coverage(batch.x(block) + Block.column(lane), batch.y(block) + Block.row(lane));
        colors[i] =
            (colors[i] & ~Rgba.ALPHA)
                | Math.round(Rgba.alpha(colors[i]) * coverage) << Rgba.ALPHA_SHIFT;
      }
    }
  }

  private boolean isSprite(int unit) {
    return shape == Shape.POINT && (state.spriteUnits >> unit & 1) != 0;
  }

  private boolean isConstant(Planes p, int colorWord) {
    return state.flat || p.changes(geometry, colorWord) == 0;
  }

  private void attribute(int word, float[] into) {
    for (int run = 0; run < runCount; run++) {
      gradient.set(geometry, runPlanes[run], word);
      kernel.attribute(gradient, second, third, into, runStarts[run], runStarts[run + 1]);
    }
  }

  private void color(int word, int[] into) {
    int[] words = geometry.words;
    for (int run = 0; run < runCount; run++) {
      Planes p = runPlanes[run];
      int last = words[p.vertex2 + word];
      if (isConstant(p, word)) {
        Arrays.fill(into, runStarts[run], runStarts[run + 1], last);
      } else {
        kernel.color(
            words[p.vertex0 + word],
            words[p.vertex1 + word],
            last,
            second,
            third,
            into,
            runStarts[run],
            runStarts[run + 1]);
      }
    }
  }
}
