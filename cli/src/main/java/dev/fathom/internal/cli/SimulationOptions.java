package dev.fathom.internal.cli;

import dev.fathom.chip.Timing;
import dev.fathom.internal.report.FrameRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that replay, demo and run share. */
final class SimulationOptions {
  private static final int MOST_THREADS = 256;

  @Mixin DesignOptions design = new DesignOptions();

  @Option(
      names = "--timing",
      paramLabel = "off|fast|clock",
      description = "How cycles are counted (default: fast).")
  String timing = "fast";

  @Option(names = "--threads", paramLabel = "N", description = "Host threads (default: all cores).")
  int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(names = "--scalar", description = "Use the scalar twin of every vector stage.")
  boolean scalar;

  @Option(
      names = "--frames",
      paramLabel = "A-B",
      description = "Frames to measure and write, counted from 1.")
  @Nullable String frames;

  @Option(names = "--snapshots", paramLabel = "DIR", description = "Write one PNG for each swap.")
  @Nullable Path snapshots;

  @Mixin ViewProbe views = new ViewProbe();
  @Mixin PixelProbe pixel = new PixelProbe();
  @Mixin ScreenshotProbe screenshots = new ScreenshotProbe();
  @Mixin ControlPanel panel = new ControlPanel();
  @Mixin StatsProbe stats = new StatsProbe();
  @Mixin TimelineProbe timeline = new TimelineProbe();
  @Mixin ReportProbe report = new ReportProbe(timeline::model);
  @Mixin CaptureProbe capture = new CaptureProbe();
  @Mixin CheckProbe check = new CheckProbe();
  @Mixin InjectProbe inject = new InjectProbe();

  /** Every probe, in the order in which they finish. */
  List<Probe> probes() {
    List<Probe> probes = new ArrayList<>();
    probes.add(new SnapshotProbe());
    probes.add(views);
    probes.add(pixel);
    probes.add(screenshots);
    probes.add(stats);
    probes.add(timeline);
    probes.add(report);
    // From the chip outwards: a capture holds what the chip saw, and the check what the driver did.
    probes.addAll(List.of(capture, inject, check));
    // Last, so that a capture holds its writes.
    probes.add(panel);
    return probes;
  }

  Plan plan(String workload) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new UsageException("--threads is " + threads + "; give 1 to " + MOST_THREADS);
    }
    FrameRange range = frames == null ? FrameRange.ALL : FrameRange.parse("--frames", frames);
    return new Plan(
        workload,
        design.design(),
        timingMode(),
        threads,
        !scalar,
        Plan.SCALAR_EFFORT,
        range,
        snapshots);
  }

  private Timing timingMode() {
    for (Timing mode : Timing.values()) {
      if (mode.name().equalsIgnoreCase(timing.strip())) {
        return mode;
      }
    }
    throw new UsageException("--timing is '" + timing + "'; give off, fast or clock");
  }
}
