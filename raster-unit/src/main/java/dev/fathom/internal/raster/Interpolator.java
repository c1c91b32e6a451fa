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
  private final Gradients gradients = new Gradients();

  // By live number.
  private final int[] gradientStarts = new int[FragmentBatch.BLOCKS];
  private final int[] lastColors = new int[FragmentBatch.BLOCKS];

  /** The live numbers of the blocks whose colour is not constant. */
  private final int[] varying = new int[FragmentBatch.BLOCKS];

  private int varyingCount;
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
    gradients.begin(state.layout.words());
  }

  /** Works out the planes of a primitive that has fragments. */
  void assign(Outline outline, int primitive, int slot) {
    Planes p = planes[slot];
    outline.weights(p);
    p.setVertices(state, geometry, primitive);
    p.setDepth(state, shape, geometry, batch.depthPlanes[slot]);
    gradients.set(slot, geometry, p);
    batch.primitives[slot] = primitive;
  }

  /** Fills the batch's depths. */
  public void depth() {
    kernel.depth(batch);
  }

  /** Prepares the {@link Attributes} of the batch's live blocks. */
  public void weigh() {
    int count = 0;
    int common = -1;
    for (int live = 0; live < batch.liveCount; live++) {
      int slot = batch.slot(batch.live[live]);
      Planes p = planes[slot];
      gradientStarts[live] = gradients.start(slot);
      lastColors[live] = p.color;
      common &= p.color;
      varying[count] = live;
      count += (p.colorChanges | -p.colorChanges) >>> 31;
    }
    varyingCount = count;
    white = count == 0 && common == -1;
    kernel.weights(planes, batch, second, third);
  }

  @Override
  public boolean isWhite() {
    return white;
  }

  /**
   * Most primitives have one colour, so all get their last vertex's and the rest are then redone.
   */
  @Override
  public void primaryColor(int[] into) {
    kernel.spread(lastColors, into, batch.liveCount);
    for (int i = 0; i < varyingCount; i++) {
      interpolateColor(varying[i], VertexLayout.COLOR, into);
    }
  }

  @Override
  public boolean hasSpecularColor() {
    return state.layout.specular() != VertexLayout.ABSENT;
  }

  @Override
  public void specularColor(int[] into) {
    int offset = state.layout.specular();
    for (int live = 0; live < batch.liveCount; live++) {
      Planes p = planesOf(live);
      if (state.flat || p.changes(geometry, offset) == 0) {
        int at = live * Block.LANES;
        Arrays.fill(into, at, at + Block.LANES, geometry.words[p.vertex2 + offset]);
      } else {
        interpolateColor(live, offset, into);
      }
    }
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
      kernel.attributePair(
          gradients.values,
          gradientStarts,
          Gradients.offset(state.layout.coordinates(unit)),
          second,
          third,
          s,
          t,
          batch.liveCount);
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

  private Planes planesOf(int live) {
    return planes[batch.slot(batch.live[live])];
  }

  private void attribute(int word, float[] into) {
    kernel.attribute(
        gradients.values,
        gradientStarts,
        Gradients.offset(word),
        second,
        third,
        into,
        batch.liveCount);
  }

  private void interpolateColor(int live, int offset, int[] into) {
    int[] words = geometry.words;
    Planes p = planesOf(live);
    kernel.color(
        words[p.vertex0 + offset],
        words[p.vertex1 + offset],
        words[p.vertex2 + offset],
        second,
        third,
        into,
        live * Block.LANES);
  }
}
