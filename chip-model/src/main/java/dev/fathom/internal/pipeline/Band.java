package dev.fathom.internal.pipeline;

import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.work.BlockLog;

/** One strip of a scene's rows: the work that touches it, and what came of that work. */
final class Band {
  /** A row of surface tiles, and a whole number of hierarchical Z's tiles. */
  static final int ROWS = FragmentBatch.ROWS;

  final int top;

  /** The primitives that touch the band, in order. */
  final IntList primitives = new IntList();

  /** Pairs: a job's number, and where its primitives start. */
  final IntList jobs = new IntList();

  final BlockLog log = new BlockLog();
  final WorkCounts counts = new WorkCounts();

  /** A rough measure of the work, so that the longest bands can start first. */
  long weight;

  Band(int top) {
    this.top = top;
  }

  /** Makes a job the band's last, unless it already is. */
  void enter(int job) {
    if (jobs.size == 0 || jobs.values[jobs.size - 2] != job) {
      jobs.add(job);
      jobs.add(primitives.size);
    }
  }

  void reset() {
    primitives.size = 0;
    jobs.size = 0;
    weight = 0;
    log.reset();
  }
}
