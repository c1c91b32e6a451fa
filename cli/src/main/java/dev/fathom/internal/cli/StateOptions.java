package dev.fathom.internal.cli;

import dev.fathom.chip.Chip;
import dev.fathom.chip.SaveState;
import dev.fathom.chip.SaveStateException;
import dev.fathom.internal.capture.CaptureReader;
import dev.fathom.internal.output.AtomicFile;
import dev.fathom.internal.output.FileErrors;
import dev.fathom.internal.report.FrameRange;
import dev.fathom.internal.report.Measurement;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Stops and resumes the replay of a capture. The state's label says which capture it is of, by
 * checksum, and how many of its transfers had been played.
 */
final class StateOptions implements Probe {
  private static final String LABEL = "capture ([0-9a-f]{1,8}) at transfer (\\d{1,18})";

  /** These time more chips than the one that is saved. */
  private static final List<String> NOT_WITH_STATES = List.of("--report", "--what-if");

  /** These follow the bus from power-on, or set what the state holds. */
  private static final List<String> NOT_WITH_LOADING =
      List.of("--check", "--capture", "--gamma", "--vsync");

  @Option(
      names = "--save-state",
      paramLabel = "FILE",
      description = "Save the chip after the last of a capture's --frames.")
  @Nullable Path savePath;

  @Option(
      names = "--load-state",
      paramLabel = "FILE",
      description = "Go on with a capture from a saved state, on its chip.")
  @Nullable Path loadPath;

  private String checksum = "";
  private @Nullable SaveState loaded;
  private long position;
  private @Nullable AtomicFile output;
  private @Nullable SaveState saved;

  void refuseForTrace() {
    if (isUsed()) {
      throw new UsageException(
          "a save state does not hold the driver, so it needs a capture; make one with --capture");
    }
  }

  /** Checks the options and reads the state, if any, which then gives the others their defaults. */
  void open(Path capture, Set<String> given, SimulationOptions options) {
    if (!isUsed()) {
      return;
    }
    refuse(given, NOT_WITH_STATES);
    try {
      checksum = checksumOf(capture);
      if (loadPath != null) {
        refuse(given, NOT_WITH_LOADING);
        SaveState state = load(loadPath, capture);
        options.design.base = state.design();
        if (!given.contains("--timing")) {
          options.timing = state.timing().name();
        }
        options.frames = framesAfter(state, options.frames);
        loaded = state;
      }
    } catch (IOException e) {
      throw new UsageException(FileErrors.describe(e));
    }
  }

  @Override
  public void start(Plan plan, Chip.Builder builder) throws IOException {
    if (savePath != null) {
      output = AtomicFile.create(savePath);
    }
  }

  /**
   * Puts the chip and the capture where the state was saved, and returns the frames before that.
   */
  int resume(Chip chip, CaptureReader capture) throws IOException {
    if (loaded == null) {
      return 0;
    }
    chip.restore(loaded);
    capture.skipTo(position);
    return loaded.frames();
  }

  /** Call it before the statistics are taken, which lets the chip run idle. */
  void save(Chip chip, CaptureReader capture) {
    if (output != null) {
      saved = chip.save("capture " + checksum + " at transfer " + capture.position());
    }
  }

  @Override
  public void finish(Chip chip, Measurement measurement, PrintWriter out) throws IOException {
    if (output != null && saved != null) {
      output.commit(saved.toBytes());
    }
  }

  @Override
  public void close() {
    if (output != null) {
      output.close();
    }
  }

  private boolean isUsed() {
    return savePath != null || loadPath != null;
  }

  private SaveState load(Path path, Path capture) throws IOException {
    if (Files.isDirectory(path)) {
      throw new UsageException(path + ": is a folder, not a save state");
    }
    try (InputStream in = Files.newInputStream(path)) {
      SaveState state = SaveState.read(in);
      Matcher label = Pattern.compile(LABEL).matcher(state.label());
      if (!label.matches() || !label.group(1).equals(checksum)) {
        throw new UsageException(path + " was not saved from " + capture);
      }
      position = Long.parseLong(label.group(2));
      return state;
    } catch (SaveStateException e) {
      throw new UsageException(path + ": " + e.getMessage());
    }
  }

  private static String framesAfter(SaveState state, @Nullable String frames) {
    if (frames != null && FrameRange.parse("--frames", frames).first() <= state.frames()) {
      throw new UsageException(
          "--frames is '" + frames + "', but the state was saved after frame " + state.frames());
    }
    return frames == null ? (state.frames() + 1) + "-" : frames;
  }

  private static void refuse(Set<String> given, List<String> options) {
    for (String option : options) {
      if (given.contains(option)) {
        throw new UsageException(option + " cannot be used with a save state");
      }
    }
  }

  private static String checksumOf(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(in.getChecksum().getValue());
    }
  }
}
