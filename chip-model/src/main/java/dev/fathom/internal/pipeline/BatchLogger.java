package dev.fathom.internal.pipeline;

import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Place;
import dev.fathom.internal.rop.Verdicts;
import dev.fathom.internal.texture.Footprints;
import dev.fathom.internal.texture.TextureUnit;
import dev.fathom.internal.work.BlockLog;

/** Writes what became of a batch's blocks to a band's log, for the timing model. */
final class BatchLogger {
  private final FragmentBatch batch;
  private final Verdicts verdicts;
  private final TextureUnit textureUnit;

  BatchLogger(FragmentBatch batch, Verdicts verdicts, TextureUnit textureUnit) {
    this.batch = batch;
    this.verdicts = verdicts;
    this.textureUnit = textureUnit;
  }

  void write(BlockLog log) {
    Footprints footprints = textureUnit.footprints();
    int liveCount = batch.liveCount;
    if (liveCount > 0) {
      footprints.write(
          liveCount, log.roomForTexelBlocks(footprints.mostAddresses()), log.texelBlockCount());
    }
    log.reserve(batch.blockCount);
    // In locals, since the JIT would read each field again after every call.
    int[] blocks = batch.live;
    int[] places = batch.places;
    int[] primitives = batch.primitives;
    int[] covered = batch.covered;
    int[] shaded = batch.shaded;
    int[] passed = batch.mask;
    int[] depthQuarters = verdicts.depthQuarters;
    int next = 0;
    for (int live = 0; live < liveCount; live++) {
      int block = blocks[live];
      if (block != next) {
        writeUnshaded(log, next, block);
      }
      next = block + 1;
      log.takeTexelBlocks(footprints.end(live));
      log.addDrawn(
          primitives[Place.slot(places[block])],
          places[block],
          covered[block],
          shaded[live],
          passed[block],
          depthQuarters[block],
          textureUnit.samplesPerFragment(live));
    }
    writeUnshaded(log, next, batch.blockCount);
  }

  private void writeUnshaded(BlockLog log, int from, int to) {
    int[] afterTile = verdicts.afterTile;
    for (int block = from, end; block < to; block = end) {
      end = block + 1;
      if (afterTile[block] == 0) {
        int limit = Math.min(to, batch.endOfPrimitive(block));
        while (end < limit && afterTile[end] == 0) {
          end++;
        }
        log.addRejected(batch.primitive(block), end - block);
      } else {
        log.addDrawn(
            batch.primitive(block),
            batch.places[block],
            batch.covered[block],
            0,
            0,
            verdicts.depthQuarters[block],
            0);
      }
    }
  }
}
