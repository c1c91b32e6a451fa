package dev.fathom.internal.raster;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;

/**
 * Adds the blocks of primitives that have fragments to a batch. A batch takes blocks from many
 * primitives of one draw, since most triangles are small.
 */
public final class Rasterizer {
  private final FragmentBatch batch;
  private final Runnable downstream;
  private final RasterKernel kernel;
  private final Interpolator interpolator;
  private final Triangle triangle = new Triangle();
  private final Line line = new Line();
  private final Point point = new Point();
  private final Spans spans = new Spans();

  private int batchBlocks = FragmentBatch.BLOCKS;
  private int top;
  private int queued;
  private int slot;

  /**
   * @param downstream takes each batch as it fills
   */
  public Rasterizer(boolean vector, FragmentBatch batch, Runnable downstream) {
    this.batch = batch;
    this.downstream = downstream;
    this.kernel = RasterKernel.create(vector);
    this.interpolator = new Interpolator(kernel, batch);
  }

  public Interpolator interpolator() {
    return interpolator;
  }

  /**
   * Says where and how the next draws are rasterized.
   *
   * @param top the first of the {@link FragmentBatch#ROWS} rows, a multiple of the block size
   * @param batchBlocks how many blocks fill a batch
   */
  public void prepare(int top, int batchBlocks) {
    this.top = top;
    this.batchBlocks = batchBlocks;
  }

  /**
   * Rasterizes some primitives, and hands on every batch, the last one too.
   *
   * @param primitives holds their numbers, from {@code from} to {@code to}; none was culled
   */
  public void draw(
      RasterState state, Shape shape, Geometry geometry, int[] primitives, int from, int to) {
    Outline outline =
        switch (shape) {
          case POINT -> point;
          case LINE -> line;
          case TRIANGLE -> triangle;
        };
    interpolator.begin(state, shape, geometry);
    queued = 0;
    batch.blocksBefore = 0;
    for (int i = from; i < to; i++) {
      add(state, outline, geometry, primitives[i]);
      if (queued >= batchBlocks) {
        sendFullBatches();
      }
    }
    if (queued > 0) {
      send(queued);
    }
  }

  private void add(RasterState state, Outline outline, Geometry geometry, int primitive) {
    outline.load(state, geometry, primitive);
    outline.edges(spans.a, spans.b, spans.c);
    spans.cut(
        geometry.left(primitive),
        Math.max(geometry.top(primitive), top),
        geometry.right(primitive),
        Math.min(geometry.bottom(primitive), top + FragmentBatch.ROWS),
        slot);
    int end = kernel.cover(spans, batch, queued);
    if (outline != triangle || state.cutsBlocks(geometry, primitive)) {
      cutToBox(geometry, primitive, end);
      end = dropEmpty(end);
    }
    if (outline.needsRefining(state)) {
      refine(state, outline, end);
      end = dropEmpty(end);
    }
    // Many small triangles cover no pixel centre, and need no planes.
    if (end > queued) {
      interpolator.assign(outline, primitive, slot);
      batch.primitiveEnds[slot] = batch.blocksBefore + end;
      slot = (slot + 1) & (FragmentBatch.SLOTS - 1);
      queued = end;
    }
  }

  private void cutToBox(Geometry geometry, int primitive, int end) {
    for (int block = queued; block < end; block++) {
      batch.covered[block] &=
          Block.columns(batch.x(block), geometry.left(primitive), geometry.right(primitive))
              & Block.rows(batch.y(block), geometry.top(primitive), geometry.bottom(primitive));
    }
  }

  private void refine(RasterState state, Outline outline, int end) {
    for (int block = queued; block < end; block++) {
      batch.covered[block] =
          outline.refine(state, batch.x(block), batch.y(block), batch.covered[block]);
    }
  }

  private int dropEmpty(int end) {
    int kept = queued;
    for (int block = queued; block < end; block++) {
      if (batch.covered[block] != 0) {
        batch.places[kept] = batch.places[block];
        batch.covered[kept++] = batch.covered[block];
      }
    }
    return kept;
  }

  private void sendFullBatches() {
    for (int next = batchBlocks; queued >= batchBlocks; next += batchBlocks) {
      send(batchBlocks);
      queued -= batchBlocks;
      batch.advance(next, Math.min(queued, batchBlocks));
    }
  }

  private void send(int blocks) {
    batch.blockCount = blocks;
    downstream.run();
    batch.blocksBefore += blocks;
  }
}
