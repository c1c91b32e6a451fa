package dev.fathom.internal.cli;

import dev.fathom.chip.Chip;
import dev.fathom.chip.Frame;
import dev.fathom.internal.capture.CaptureReader;
import dev.fathom.internal.report.Measurement;
import dev.fathom.replay.TraceReplay;
import dev.fathom.spec.Bus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fathom replay}. */
@Command(
    name = "replay",
    description = "Replay an apitrace file or a bus capture.",
    sortOptions = false)
final class ReplayCommand implements Callable<Integer> {
  private static final long LONG_FILE_BYTES = 16 << 20;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The trace or capture.")
  Path file = Path.of("");

  @Mixin SimulationOptions options = new SimulationOptions();

  @Mixin StateOptions states = new StateOptions();

  private final FlipCounter flips = new FlipCounter();

  @Override
  public Integer call() throws IOException {
    if (CaptureReader.isCapture(file)) {
      replayCapture();
    } else {
      replayTrace();
    }
    return options.check.exitStatus(0);
  }

  private void replayTrace() throws IOException {
    states.refuseForTrace();
    Plan plan = plan();
    try (TraceReplay replay = TraceReplay.open(file, plan.threads() > 1)) {
      Measurement measurement =
          simulate(plan, (chip, bus) -> replay.run(bus, plan.frames().last()));
      replay.warnings().forEach(this::warn);
      summarize(measurement, plan, "trace");
    }
  }

  private void replayCapture() throws IOException {
    if (!options.inject.names.isEmpty()) {
      throw new UsageException("--inject needs a driver that can recover, and a capture has none");
    }
    try (CaptureReader capture = CaptureReader.open(file)) {
      options.design.base = capture.design();
      states.open(file, spec.commandLine().getParseResult(), options);
      Plan plan = plan();
      summarize(simulate(plan, (chip, bus) -> play(capture, chip, bus, plan)), plan, "capture");
    }
  }

  private void play(CaptureReader capture, Chip chip, Bus bus, Plan plan) throws IOException {
    flips.count = states.resume(chip, capture);
    boolean more = true;
    while (more && flips.count < plan.frames().last()) {
      more = capture.playNext(bus);
    }
    states.save(chip, capture);
    capture.divergence().ifPresent(this::warn);
  }

  private Plan plan() throws IOException {
    Plan plan = options.plan(String.valueOf(file.getFileName()));
    refuseToReplaceTheTrace(spec.options());
    boolean isLong = !plan.frames().hasEnd() && file.toFile().length() > LONG_FILE_BYTES;
    return isLong ? plan.withoutScalarStart() : plan;
  }

  private Measurement simulate(Plan plan, Simulation.Workload workload) throws IOException {
    List<Probe> probes = options.probes();
    probes.addAll(0, List.of(flips, states, new ProgressProbe(spec.commandLine().getErr())));
    return Simulation.run(
        plan,
        probes,
        spec.commandLine().getOut(),
        (chip, bus) -> {
          workload.run(chip, bus);
          int first = plan.frames().first();
          if (first > Math.max(flips.count, 1)) {
            throw new UsageException(
                "--frames starts at "
                    + first
                    + ", but "
                    + file
                    + " ends with frame "
                    + flips.count);
          }
        });
  }

  private void summarize(Measurement measurement, Plan plan, String kind) {
    int last = plan.frames().first() - 1 + measurement.frames().size();
    if (last == 0) {
      warn("the " + kind + " never swaps buffers, so it has no frames");
    } else if (plan.frames().hasEnd() && last < plan.frames().last()) {
      warn("the " + kind + " ends with frame " + last);
    }
    spec.commandLine().getOut().println(measurement.summary());
  }

  private void warn(String warning) {
    Console.warn(spec.commandLine().getErr(), warning);
  }

  /** A recording may be the only one there is. */
  private void refuseToReplaceTheTrace(List<OptionSpec> all) throws IOException {
    for (OptionSpec option : all) {
      if (option.<Object>getValue() instanceof Path path
          && Files.isRegularFile(path)
          && Files.exists(file)
          && Files.isSameFile(path, file)) {
        throw new UsageException(option.longestName() + " would replace the trace " + file);
      }
    }
  }

  private static final class FlipCounter implements Probe {
    int count;

    @Override
    public boolean wantsEveryFrame() {
      return true;
    }

    @Override
    public void frame(Frame frame) {
      count = frame.number();
    }
  }
}
