package dev.fathom.internal.timing.fast;

import dev.fathom.internal.memory.Surface;
import dev.fathom.internal.memory.timing.DramPart;
import dev.fathom.internal.memory.timing.FastDram;
import dev.fathom.internal.memory.timing.Tally;
import dev.fathom.internal.saved.StateFields;
import dev.fathom.internal.timing.Reading;
import dev.fathom.internal.timing.Time;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.Unit;

/** A memory as the core sees it: its queue, and the crossing between the two clocks. */
final class FastMemory {
  private final FastDram dram;
  private final int casClocks;
  private final long period;
  private final double clocksPerTime;

  /** When each of the latest requests left the queue, as many as it holds. */
  private final long[] finished;

  private int oldest;
  private long free;

  FastMemory(ChipDesign design, int busBits, Tally tally) {
    DramPart part = DramPart.of(design, busBits);
    dram = new FastDram(design, part, tally);
    casClocks = part.casClocks();
    period = Time.memoryClock(design);
    clocksPerTime = 1.0 / (double) period;
    finished = new long[part.queueRequests()];
  }

  /**
   * Takes requests from a unit, which waits for room, and returns when the last read's data is
   * back.
   */
  long request(Server sender, int[] pages, int[] sizes, int count, boolean write) {
    long sent = sender.free();
    long lastClock = 0;
    for (int i = 0; i < count; i++) {
      sent += Time.until(sent, finished[oldest]);
      lastClock = dram.serve(clockAt(sent), pages[i], sizes[i], write) - 1;
      free = Time.next(lastClock * period);
      finished[oldest] = free;
      oldest = oldest + 1 == finished.length ? 0 : oldest + 1;
    }
    sender.awaitMemory(sent);
    return Time.next((lastClock + casClocks) * period);
  }

  /** When the units' requests have all been served. */
  long free() {
    return free;
  }

  void show(Surface picture, long time) {
    dram.show(picture, clockAt(time));
  }

  void catchUp(long time) {
    dram.catchUp(clockAt(time) - 1);
  }

  void report(Unit unit, Reading reading) {
    reading.setLoad(unit, dram.busyClocks() * period, 0, dram.waitClocks() * period);
  }

  /** The first memory clock in or after the cycle that holds a time. */
  private long clockAt(long time) {
    return (long) (((double) (Time.floor(time) + period) - 0.5) * clocksPerTime);
  }

  void transfer(StateFields fields) {
    dram.transfer(fields);
    fields.numbers("finished", finished, 0, StateFields.MAX_COUNT);
    oldest = fields.integer("oldest", oldest, 0, finished.length - 1);
    free = fields.count("free", free);
  }
}
