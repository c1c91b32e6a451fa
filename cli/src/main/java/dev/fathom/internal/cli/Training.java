package dev.fathom.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.fathom.internal.gl.Device;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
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
      // Written so that picocli has to read it.
      Main.run(quiet, quiet, "replay", trace.toString(), "--timing=fast");
      System.setProperty(Plan.SCALAR_EFFORT_PROPERTY, "0");
      Main.run(quiet, quiet, "replay", trace.toString());
      Main.run(quiet, quiet, "replay", trace.toString(), "--timing", "off");
      loadTheWholeDriver();
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  /** The sample uses little of it, and a class that the archive lacks takes milliseconds. */
  private static void loadTheWholeDriver() throws IOException {
    URL location = Device.class.getProtectionDomain().getCodeSource().getLocation();
    try (JarFile jar = new JarFile(new File(location.toURI()))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          String name = entry.getName().replace(".class", "").replace('/', '.');
          Class.forName(name, /* initialize= */ false, Device.class.getClassLoader());
        }
      }
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IOException("cannot load the driver from " + location, e);
    }
  }
}
