package dev.fathom.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.fathom.chip.Chip;
import dev.fathom.internal.inject.Failure;
import dev.fathom.internal.inject.FaultInjector;
import dev.fathom.internal.report.Measurement;
import dev.fathom.spec.Bus;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Makes the chip and the bus fail on purpose. */
final class InjectProbe implements Probe {
  private static final int LONGEST_GAP = 1_000_000_000;

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--inject",
      split = ",",
      paramLabel = "FAULT",
      description = "Inject faults: hang, lost-interrupt, dma-error, slow-bus or all.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--inject-seed",
      paramLabel = "N",
      description = "Picks the faults and their times (default: 1).")
  @Nullable Long seed;

  @Option(
      names = "--inject-every",
      paramLabel = "N",
      description = "The mean number of submissions between faults (default: 20).")
  @Nullable Integer gap;

  private final Set<Failure> failures = EnumSet.noneOf(Failure.class);
  private int injected;

  @Override
  public void start(Plan plan, Chip.Builder builder) {
    names.forEach(name -> failures.addAll(named(name)));
    if (failures.isEmpty() && (seed != null || gap != null)) {
      throw new UsageException("--inject-seed and --inject-every need --inject");
    } else if (gap != null && (gap < 1 || gap > LONGEST_GAP)) {
      throw new UsageException("--inject-every is " + gap + "; give 1 to " + LONGEST_GAP);
    }
  }

  @Override
  public Bus wrap(Chip chip, Bus bus) {
    if (failures.isEmpty()) {
      return bus;
    }
    return new FaultInjector(
        bus,
        failures,
        seed == null ? 1 : seed,
        gap == null ? 20 : gap,
        failure -> {
          injected++;
          Console.complain(
              requireNonNull(spec).commandLine().getErr(),
              "injected " + failure.label() + " at cycle " + chip.cycle());
        });
  }

  @Override
  public void finish(Chip chip, Measurement measurement, PrintWriter out) {
    if (!failures.isEmpty() && injected == 0) {
      Console.warn(
          requireNonNull(spec).commandLine().getErr(),
          "no fault was injected; lower --inject-every (dma-error also needs a ring)");
    }
  }

  private static List<Failure> named(String name) {
    String label = name.strip().toLowerCase(Locale.ROOT);
    List<Failure> named =
        Arrays.stream(Failure.values())
            .filter(failure -> label.equals("all") || label.equals(failure.label()))
            .toList();
    if (named.isEmpty()) {
      throw new UsageException(
          "--inject is '" + name + "'; give hang, lost-interrupt, dma-error, slow-bus or all");
    }
    return named;
  }
}
