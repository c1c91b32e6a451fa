package dev.fathom.internal.pipeline;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.raster.Interpolator;
import dev.fathom.internal.raster.Rasterizer;
import dev.fathom.internal.rop.Rop;
import dev.fathom.internal.rop.RopOptions;
import dev.fathom.internal.rop.RopState;
import dev.fathom.internal.rop.TileRanges;
import dev.fathom.internal.rop.Verdicts;
import dev.fathom.internal.texture.TextureCopies;
import dev.fathom.internal.texture.TextureUnit;
import dev.fathom.spec.Counter;
import dev.fathom.spec.Parameters;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One host thread's rasterizer, texture unit and ROP, joined as the block diagram joins them. */
final class BandRenderer {
  private final FragmentBatch batch = new FragmentBatch();
  private final Rasterizer rasterizer;
  private final Interpolator interpolator;
  private final TextureUnit textureUnit;
  private final Rop rop;
  private final Verdicts verdicts;
  private final BatchLogger logger;
  private final BandClearer clearer;
  private final List<FragmentProbe> probes;
  private final boolean logs;

  private Band band = new Band(0);
  private @Nullable DrawJob job;

  BandRenderer(
      PipelineOptions options,
      boolean vector,
      Memory memory,
      TileRanges tiles,
      TextureCopies copies) {
    probes = options.probes();
    logs = options.listener() != null;
    rasterizer = new Rasterizer(vector, batch, this::runBatch);
    interpolator = rasterizer.interpolator();
    textureUnit = new TextureUnit(memory, copies, vector, logs, batch, interpolator);
    boolean sizeBlocks = logs && options.design().get(Parameters.DEPTH_COMPRESSION);
    rop =
        new Rop(
            new RopOptions(vector, sizeBlocks, !probes.isEmpty()),
            memory,
            tiles,
            batch,
            interpolator::depth);
    verdicts = rop.verdicts();
    logger = new BatchLogger(batch, verdicts, textureUnit);
    clearer = new BandClearer(options, rop);
  }

  void render(Scene scene, Band band) {
    this.band = band;
    rop.bind(Objects.requireNonNull(scene.target));
    textureUnit.prepare(scene.serial);
    int[] jobs = band.jobs.values;
    for (int at = 0; at < band.jobs.size; at += 2) {
      Job next = scene.jobs.get(jobs[at]);
      if (next instanceof DrawJob draw) {
        job = draw;
        int end = at + 2 < band.jobs.size ? jobs[at + 3] : band.primitives.size;
        boolean exact = scene.serial || draw.state().rop().seesLateWrites();
        rasterizer.prepare(band.top, exact ? FragmentBatch.BLOCKS_IN_FLIGHT : FragmentBatch.BLOCKS);
        rasterizer.draw(
            draw.state().raster(),
            draw.shape(),
            scene.geometry,
            band.primitives.values,
            jobs[at + 1],
            end);
      } else if (next instanceof ClearJob clear) {
        clearer.clear(clear, band);
      }
    }
  }

  private void runBatch() {
    DrawJob draw = Objects.requireNonNull(job);
    DrawState state = draw.state();
    RopState ropState = state.rop();

    rop.beforeTexturing(ropState);
    if (batch.liveCount > 0) {
      interpolator.weigh();
      int[] colors = textureUnit.shade(state.stages(), state.fog());
      if (interpolator.isSmooth()) {
        interpolator.applyCoverage(colors);
      }
      rop.afterTexturing(ropState, colors);
    }
    count(ropState);
    if (logs) {
      logger.write(band.log);
    }
    for (int i = 0; i < probes.size(); i++) {
      probes
          .get(i)
          .batch(new FragmentProbe.Draw(draw.number(), draw.tag(), ropState), batch, verdicts);
    }
  }

  private void count(RopState state) {
    int made = Block.countLanes(batch.covered, batch.blockCount);
    int afterTile = Block.countLanes(verdicts.afterTile, batch.blockCount);
    int shaded = batch.liveCount == 0 ? 0 : textureUnit.fragmentCount();
    int passed = shaded - verdicts.alphaRejected - verdicts.lateRejected;
    WorkCounts counts = band.counts;
    counts.add(Counter.RASTER_BLOCKS, batch.blockCount);
    counts.add(Counter.RASTER_FRAGMENTS, made);
    counts.add(Counter.DEPTH_TILE_REJECTED, made - afterTile);
    counts.add(Counter.DEPTH_EARLY_REJECTED, afterTile - shaded);
    counts.add(Counter.TEXTURE_FRAGMENTS, shaded);
    counts.add(Counter.TEXTURE_SAMPLES, shaded == 0 ? 0 : textureUnit.sampleCount());
    counts.add(Counter.ALPHA_REJECTED, verdicts.alphaRejected);
    counts.add(Counter.DEPTH_LATE_REJECTED, verdicts.lateRejected);
    counts.add(Counter.DEPTH_PASSED, passed);
    counts.add(Counter.DEPTH_WRITES, state.depth().writes() ? passed : 0);
    counts.add(Counter.COLOR_WRITES, state.writesColor() ? passed : 0);
  }
}
