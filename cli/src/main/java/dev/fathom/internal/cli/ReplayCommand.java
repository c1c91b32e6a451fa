package dev.fathom.internal.cli;

import static java.util.Objects.requireNonNull;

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
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fathom replay}. */
@Command(
    name = "replay",
    description = "Replay an apitrace file or a bus capture.",
    sortOptions = false)
final class ReplayCommand implements Callable<Integer> {
  private static final long LONG_FILE_BYTES = 16 << 20;

  @Spec @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The trace or capture.")
  Path file = Path.of("");

  @Mixin SimulationOptions options = new SimulationOptions();

  @Mixin StateOptions states = new StateOptions();

  private final FlipCounter flips = new FlipCounter();

  @Override
  public Integer call() throws IOException {
    return run(Invocation.of(requireNonNull(spec).commandLine()));
  }

  int run(Invocation call) throws IOException {
    if (CaptureReader.isCapture(file)) {
      replayCapture(call);
    } else {
      replayTrace(call);
    }
    return options.check.exitStatus(0);
  }

  private void replayTrace(Invocation call) throws IOException {
    states.refuseForTrace();
    Plan plan = plan(call);
    try (TraceReplay replay = TraceReplay.open(file, plan.threads() > 1)) {
      Measurement measurement =
          simulate(call, plan, (chip, bus) -> replay.run(bus, plan.frames().last()));
      replay.warnings().forEach(call::warn);
      summarize(call, measurement, plan, "trace");
    }
  }

  private void replayCapture(Invocation call) throws IOException {
    if (!options.inject.names.isEmpty()) {
      throw new UsageException("--inject needs a driver that can recover, and a capture has none");
    }
    try (CaptureReader capture = CaptureReader.open(file)) {
      options.design.base = capture.design();
      states.open(file, call.given().keySet(), options);
      Plan plan = plan(call);
      Measurement measurement =
          simulate(call, plan, (chip, bus) -> play(call, capture, chip, bus, plan));
      summarize(call, measurement, plan, "capture");
    }
  }

  private void play(Invocation call, CaptureReader capture, Chip chip, Bus bus, Plan plan)
      throws IOException {
    flips.count = states.resume(chip, capture);
    boolean more = true;
    while (more && flips.count < plan.frames().last()) {
      more = capture.playNext(bus);
    }
    states.save(chip, capture);
    capture.divergence().ifPresent(call::warn);
  }

  private Plan plan(Invocation call) throws IOException {
    Plan plan = options.plan(String.valueOf(file.getFileName()));
    refuseToReplaceTheTrace(call.given());
    boolean isLong = !plan.frames().hasEnd() && file.toFile().length() > LONG_FILE_BYTES;
    return isLong ? plan.withoutScalarStart() : plan;
  }

  private Measurement simulate(Invocation call, Plan plan, Simulation.Workload workload)
      throws IOException {
    List<Probe> probes = options.probes();
    probes.addAll(0, List.of(flips, states, new ProgressProbe(call.err())));
    return Simulation.run(
        plan,
        probes,
        call.out(),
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

  private static void summarize(Invocation call, Measurement measurement, Plan plan, String kind) {
    int last = plan.frames().first() - 1 + measurement.frames().size();
    if (last == 0) {
      call.warn("the " + kind + " never swaps buffers, so it has no frames");
    } else if (plan.frames().hasEnd() && last < plan.frames().last()) {
      call.warn("the " + kind + " ends with frame " + last);
    }
    call.out().println(measurement.summary());
  }

  /** A recording may be the only one there is. */
  private void refuseToReplaceTheTrace(Map<String, Object> given) throws IOException {
    for (Map.Entry<String, Object> option : given.entrySet()) {
      if (option.getValue() instanceof Path path
          && Files.isRegularFile(path)
          && Files.exists(file)
          && Files.isSameFile(path, file)) {
        throw new UsageException(option.getKey() + " would replace the trace " + file);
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
