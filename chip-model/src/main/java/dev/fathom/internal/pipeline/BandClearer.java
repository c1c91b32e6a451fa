package dev.fathom.internal.pipeline;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.raster.Box;
import dev.fathom.internal.rop.Rop;
import dev.fathom.internal.rop.StripClear;
import dev.fathom.internal.work.BlockLog;
import dev.fathom.spec.Parameters;
import java.util.List;

/** Carries out a band's share of a clear: whole strips where it can, and otherwise blocks. */
final class BandClearer {
  private final Rop rop;
  private final List<FragmentProbe> probes;
  private final boolean logs;
  private final boolean fastClear;

  BandClearer(PipelineOptions options, Rop rop) {
    this.rop = rop;
    probes = options.probes();
    logs = options.listener() != null;
    fastClear = options.design().get(Parameters.FAST_CLEAR);
  }

  void clear(ClearJob job, Band band) {
    Box box = job.box();
    rop.beginClear(job.clear());
    int bottom = Math.min(box.bottom(), band.top + Band.ROWS);
    for (int y = Block.start(Math.max(box.top(), band.top)); y < bottom; y += Block.SIDE) {
      clearRow(job, y, Block.rows(y, box.top(), bottom), band.log);
    }
  }

  private void clearRow(ClearJob job, int y, int rows, BlockLog log) {
    int left = job.box().left();
    int right = job.box().right();
    boolean strips = rows == Block.FULL && probes.isEmpty();
    for (int x = Block.start(left); x < right; ) {
      boolean whole = x % StripClear.WIDTH == 0 && x >= left && x + StripClear.WIDTH <= right;
      if (strips && whole && clearStrip(job, x, y, log)) {
        x += StripClear.WIDTH;
      } else {
        clearBlock(job, x, y, rows & Block.columns(x, left, right), log);
        x += Block.SIDE;
      }
    }
  }

  private boolean clearStrip(ClearJob job, int left, int y, BlockLog log) {
    int quarters = rop.clearStrip(job.clear(), left, y);
    if (logs && quarters >= 0) {
      boolean cleared = isFastCleared(job, left, y, quarters);
      log.reserve(StripClear.WIDTH / Block.SIDE);
      for (int x = left; x < left + StripClear.WIDTH; x += Block.SIDE) {
        log.addCleared(job.owner(), x, y, Block.FULL, quarters, cleared);
      }
    }
    return quarters >= 0;
  }

  private void clearBlock(ClearJob job, int x, int y, int lanes, BlockLog log) {
    int quarters = rop.clearBlock(job.clear(), x, y, lanes);
    if (logs) {
      boolean cleared = lanes == Block.FULL && isFastCleared(job, x, y, quarters);
      log.reserve(1);
      log.addCleared(job.owner(), x, y, lanes, quarters, cleared);
    }
    for (int i = 0; i < probes.size(); i++) {
      probes.get(i).cleared(job.clear(), x, y, lanes);
    }
  }

  private boolean isFastCleared(ClearJob job, int x, int y, int quarters) {
    return fastClear && quarters != 0 && rop.depthHoldsOnly(x, y, job.clearedPixel());
  }
}
