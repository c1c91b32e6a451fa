package dev.fathom.internal.timing;

import dev.fathom.chip.Statistics;
import dev.fathom.spec.Unit;
import java.util.Optional;

/**
 * The unit that was occupied for the largest share of the time.
 *
 * @param load that share, from 0 to 1
 */
public record Bottleneck(Unit unit, double load) {
  /** Empty if no cycles passed, as with timing off. */
  public static Optional<Bottleneck> of(Statistics statistics) {
    if (statistics.cycles() == 0) {
      return Optional.empty();
    }
    Bottleneck busiest = null;
    for (Unit unit : Unit.values()) {
      double load = loadOf(unit, statistics);
      if (busiest == null || load > busiest.load) {
        busiest = new Bottleneck(unit, load);
      }
    }
    return Optional.ofNullable(busiest);
  }

  /** The share of the cycles in which a unit was busy. A memory's own delays count as its load. */
  public static double loadOf(Unit unit, Statistics statistics) {
    long cycles = statistics.counters().getOrDefault(unit.key(Unit.State.BUSY), 0L);
    if (unit == Unit.MEMORY || unit == Unit.TEXTURE_MEMORY) {
      cycles += statistics.counters().getOrDefault(unit.key(Unit.State.MEMORY), 0L);
    }
    return (double) cycles / (double) Math.max(1, statistics.cycles());
  }
}
