package dev.fathom.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A short run of the common paths, from which the launcher makes its class data archive. */
final class Training {
  private Training() {}

  static void run() throws IOException {
    Path folder = Files.createTempDirectory("fathom-training");
    try (InputStream sample = requireNonNull(Training.class.getResourceAsStream("sample.trace"))) {
      Path trace = folder.resolve("sample.trace");
      Files.copy(sample, trace);
      PrintWriter quiet = new PrintWriter(Writer.nullWriter());
      String out = folder.toString();
      Main.run(quiet, quiet, "replay", trace.toString(), "--snapshots", out, "--stats", out + "/s");
      System.setProperty(Plan.SCALAR_EFFORT_PROPERTY, "0");
      Main.run(quiet, quiet, "replay", trace.toString());
      Main.run(quiet, quiet, "replay", trace.toString(), "--timing", "off");
      loadEveryGlCall();
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  /** Each entry point has a class, and the sample uses few. */
  private static void loadEveryGlCall() {
    try {
      Class<?>[] unused = Class.forName("dev.fathom.internal.gl.Dispatcher").getNestMembers();
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the driver has no dispatcher", e);
    }
  }
}
