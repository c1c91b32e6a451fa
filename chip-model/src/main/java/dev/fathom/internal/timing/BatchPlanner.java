package dev.fathom.internal.timing;

import dev.fathom.internal.memory.Surface;
import dev.fathom.internal.memory.timing.Requests;
import dev.fathom.internal.memory.timing.Tally;
import dev.fathom.internal.raster.timing.RasterTiming;
import dev.fathom.internal.raster.timing.Stamp;
import dev.fathom.internal.rop.timing.PixelTraffic;
import dev.fathom.internal.rop.timing.RopTiming;
import dev.fathom.internal.saved.StateFields;
import dev.fathom.internal.texture.timing.TextureCache;
import dev.fathom.internal.texture.timing.TexturePipes;
import dev.fathom.internal.work.BlockLog;
import dev.fathom.internal.work.ClearWork;
import dev.fathom.internal.work.DrawWork;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.HostRegisters;
import dev.fathom.spec.Parameters;
import dev.fathom.spec.TimingCounter;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the blocks of a primitive or a clear into batches, with their times and their requests.
 */
final class BatchPlanner {
  private static final int BLOCK_PIXELS = 16;
  private static final int PLAIN_QUARTERS = 4;

  private final Pipeline pipeline;
  private final Requests requests;
  private final Tally tally;
  private final int batchBytes;
  private final Stamp stamp;
  private final RasterTiming raster;
  private final TexturePipes pipes;
  private final TextureCache textureCache;
  private final RopTiming rop;
  private final PixelTraffic pixels;
  private final Batch batch = new Batch();

  private int batchBlocks;
  private int depthMask;
  private boolean clearReadsDepth;
  private boolean clearsColor;
  private boolean primitiveOpen;

  private int blocks;
  private int skippedBlocks;
  private int coveredLanes;
  private int shadedLanes;
  private int fragmentPasses;
  private int texelReads;
  private int texelMisses;

  BatchPlanner(ChipDesign design, Pipeline pipeline, Requests requests, Tally tally) {
    this.pipeline = pipeline;
    this.requests = requests;
    this.tally = tally;
    batchBytes = design.get(Parameters.BATCH_BYTES);
    stamp = new Stamp(design.get(Parameters.STAMP_PIXELS));
    raster = new RasterTiming(design);
    pipes = new TexturePipes(design);
    textureCache = new TextureCache(design, requests);
    rop = RopTiming.of(design);
    pixels = PixelTraffic.of(design, requests, tally);
  }

  void beginDraw(DrawWork draw) {
    sizeBatches(draw.color());
    pixels.bind(draw.writesColor() ? draw.color() : null, draw.readsColor(), draw.depth());
    depthMask = draw.depth() == null ? 0 : PixelTraffic.WHOLE_BLOCK;
    batch.testsEarly =
        HostRegisters.EARLY_DEPTH_TEST.decode(draw.earlyStatus())
            || HostRegisters.EARLY_STENCIL_TEST.decode(draw.earlyStatus());
  }

  void beginPrimitive() {
    raster.beginPrimitive();
    primitiveOpen = true;
  }

  void draw(BlockLog log, int from, int to) {
    // Texels are read a batch at a time: one long loop predicts better than one for each block.
    int unread = log.texelBlocksFrom(from);
    for (int entry = from; entry < to; entry++) {
      int rejected = log.rejectedBlocks(entry);
      if (rejected > 0) {
        skippedBlocks += rejected;
        continue;
      }
      if (blocks == batchBlocks) {
        readTexels(log, unread, log.texelBlocksFrom(entry));
        unread = log.texelBlocksFrom(entry);
        sendDrawn();
      }
      blocks++;
      int covered = log.covered(entry);
      if (raster.walksSpans()) {
        raster.visit(log.y(entry), covered);
      }
      coveredLanes += stamp.lanes(covered);
      int lanes = stamp.lanes(log.shaded(entry));
      shadedLanes += lanes;
      fragmentPasses += lanes * pipes.passes(log.samplesPerFragment(entry));

      pixels.access(
          log.x(entry),
          log.y(entry),
          covered & depthMask,
          log.passed(entry),
          log.depthQuarters(entry));
    }
    readTexels(log, unread, log.texelBlocksTo(to - 1));
  }

  void endPrimitive() {
    if (primitiveOpen) {
      primitiveOpen = false;
      sendDrawn();
    }
  }

  void beginClear(ClearWork clear) {
    sizeBatches(clear.color() != null ? clear.color() : clear.depth());
    pixels.bind(clear.color(), clear.readsColor(), clear.depth());
    pixels.beginClear(clear.clearedPixel());
    depthMask = clear.depth() == null ? 0 : PixelTraffic.WHOLE_BLOCK;
    clearReadsDepth = clear.readsDepth();
    clearsColor = clear.color() != null;
    batch.testsEarly = false;
    pipeline.primitive(Feed.VIDEO, 0, 0, true);
  }

  void clear(BlockLog log, int from, int to) {
    for (int entry = from; entry < to; entry++) {
      int x = log.x(entry);
      int y = log.y(entry);
      boolean marked = log.cleared(entry) && pixels.markCleared(x, y);
      if (marked && !clearsColor) {
        skippedBlocks++;
        continue;
      }
      if (blocks == batchBlocks) {
        sendCleared();
      }
      blocks++;
      int covered = log.covered(entry);
      coveredLanes += Integer.bitCount(covered);
      if (marked || depthMask == 0) {
        pixels.access(x, y, 0, covered, 0);
      } else {
        boolean reads = clearReadsDepth || covered != PixelTraffic.WHOLE_BLOCK;
        int quarters = log.cleared(entry) ? PLAIN_QUARTERS : log.depthQuarters(entry);
        pixels.access(x, y, reads ? covered : 0, covered, quarters);
      }
    }
  }

  void endClear() {
    pixels.endClear();
    sendCleared();
  }

  /** Empties the caches, and says whether that gave memory work to do. */
  boolean flush() {
    textureCache.invalidate();
    pixels.flush();
    boolean any = requests.size() > 0;
    if (any) {
      sendRequests();
    }
    return any;
  }

  /** Sends the waiting requests down the pipeline with no work beside them. */
  void sendRequests() {
    pipeline.primitive(Feed.VIDEO, 0, 0, true);
    sendCopied(0);
  }

  /**
   * Sends the waiting requests as a batch of the last primitive, in which the ROP copies pixels.
   */
  void sendCopied(int copiedPixels) {
    send(0, 0, 0, copiedPixels * rop.ropCycles());
  }

  void overwritten(int address, int bytes) {
    pixels.overwritten(address, bytes);
  }

  private void sizeBatches(@Nullable Surface surface) {
    int pixelBytes = surface == null ? Integer.BYTES : surface.format().bytesPerPixel();
    batchBlocks = Math.max(1, batchBytes / (BLOCK_PIXELS * pixelBytes));
  }

  private void readTexels(BlockLog log, int from, int to) {
    texelMisses += textureCache.read(log.texelBlockAddresses(), from, to);
    texelReads += to - from;
  }

  private void sendDrawn() {
    send(
        raster.takeCycles(coveredLanes, skippedBlocks),
        batch.testsEarly ? coveredLanes * rop.earlyCycles() : 0,
        pipes.cycles(fragmentPasses),
        shadedLanes * rop.ropCycles());
  }

  private void sendCleared() {
    send(raster.takeCycles(0, skippedBlocks), 0, 0, coveredLanes * rop.clearCycles());
  }

  private void send(
      double rasterCycles, double depthCycles, double textureCycles, double ropCycles) {
    batch.rasterTime = Time.of(rasterCycles);
    batch.depthTime = Time.of(depthCycles);
    batch.textureTime = Time.of(textureCycles);
    batch.ropTime = Time.of(ropCycles);
    pipeline.batch(batch, requests);
    pixels.endBatch();
    tally.add(TimingCounter.TEXTURE_MISSES, texelMisses);
    tally.add(TimingCounter.TEXTURE_HITS, (long) texelReads - texelMisses);
    texelReads = 0;
    texelMisses = 0;
    blocks = 0;
    skippedBlocks = 0;
    coveredLanes = 0;
    shadedLanes = 0;
    fragmentPasses = 0;
  }

  void transfer(StateFields fields) {
    batch.testsEarly = fields.flag("tests_early", batch.testsEarly);
    textureCache.transfer(fields);
    pixels.transfer(fields);
  }
}
