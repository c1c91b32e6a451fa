package dev.fathom.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.fathom.chip.Chip;
import dev.fathom.internal.check.Checker;
import dev.fathom.internal.check.Finding;
import dev.fathom.internal.report.Measurement;
import dev.fathom.spec.Bus;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a driver's mistakes as it makes them. */
final class CheckProbe implements Probe {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--check",
      description = "Report the driver's mistakes; any makes the exit status 1.")
  boolean wanted;

  private @Nullable Checker checker;
  private int shown;

  @Override
  public Bus wrap(Chip chip, Bus bus) {
    if (!wanted) {
      return bus;
    }
    checker = new Checker(chip.design(), chip::cycle, this::show);
    return checker.watch(bus);
  }

  @Override
  public void finish(Chip chip, Measurement measurement, PrintWriter out) {
    if (checker != null && shown == 0) {
      out.println("Check: no findings");
    } else if (checker != null) {
      out.println(
          "Check: %d %s; repeats not shown: %d"
              .formatted(shown, shown == 1 ? "finding" : "findings", checker.findings() - shown));
    }
  }

  void changeDriver() {
    if (checker != null) {
      checker.changeDriver();
    }
  }

  /** The status to exit with, given the one that the work itself earned. */
  int exitStatus(int status) {
    return status == 0 && shown > 0 ? 1 : status;
  }

  private void show(Finding finding) {
    shown++;
    Console.complain(requireNonNull(spec).commandLine().getErr(), "check: " + finding.text());
  }
}
