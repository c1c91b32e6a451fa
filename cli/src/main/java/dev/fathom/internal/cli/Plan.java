package dev.fathom.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.fathom.chip.Chip;
import dev.fathom.chip.Timing;
import dev.fathom.internal.pipeline.ScalarStart;
import dev.fathom.internal.report.FrameRange;
import dev.fathom.spec.ChipDesign;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What to simulate and how, after the options were checked.
 *
 * @param workload its name for people
 * @param scalarEffort see {@link ScalarStart}
 * @param snapshots the folder for pictures of frames, if any are wanted
 */
record Plan(
    String workload,
    ChipDesign design,
    Timing timing,
    int threads,
    boolean vector,
    long scalarEffort,
    FrameRange frames,
    @Nullable Path snapshots) {

  /** Zero puts even the shortest run on the vector path, which checks and training want. */
  static final String SCALAR_EFFORT_PROPERTY = "fathom.scalar.effort";

  /** About a third of a second of scalar drawing. */
  static final long SCALAR_EFFORT = 1 << 23;

  Chip.Builder chipBuilder() {
    return Chip.builder(design)
        .timing(timing)
        .threads(threads)
        .vector(vector)
        .instrument(new ScalarStart(Long.getLong(SCALAR_EFFORT_PROPERTY, scalarEffort)));
  }

  Plan with(ChipDesign design, Timing timing) {
    return new Plan(workload, design, timing, threads, vector, scalarEffort, frames, snapshots);
  }

  /** For a run that is known to be long, which a scalar start would only delay. */
  Plan withoutScalarStart() {
    return new Plan(workload, design, timing, threads, vector, 0, frames, snapshots);
  }

  /** The path of a frame's picture: {@code kind} is "frame" for the snapshot itself. */
  Path picturePath(String kind, int frame) {
    String number = Integer.toString(frame);
    String padding = "0".repeat(Math.max(0, 7 - number.length()));
    return requireNonNull(snapshots).resolve(kind + "-" + padding + number + ".png");
  }
}
