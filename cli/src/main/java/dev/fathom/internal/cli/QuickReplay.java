package dev.fathom.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual {@code fathom replay} line without picocli, whose start-up takes as long as a
 * short trace. It declines anything else, so picocli gives all the help and every complaint.
 */
final class QuickReplay {
  final ReplayCommand command = new ReplayCommand();
  final Map<String, Object> given = new LinkedHashMap<>();

  private QuickReplay() {}

  /** Null if the arguments are picocli's to read. */
  static @Nullable QuickReplay parse(String... args) {
    if (args.length == 0 || !args[0].equals("replay")) {
      return null;
    }
    QuickReplay replay = new QuickReplay();
    try {
      return replay.read(args) ? replay : null;
    } catch (NumberFormatException | InvalidPathException e) {
      return null;
    }
  }

  int run(PrintWriter out, PrintWriter err) throws IOException {
    return command.run(new Invocation(out, err, given));
  }

  private boolean read(String[] args) {
    int files = 0;
    for (int next = 1; next < args.length; ) {
      String word = args[next++];
      if (isValue(word)) {
        command.file = Path.of(word);
        files++;
      } else if (word.equals("--scalar")) {
        command.options.scalar = true;
        given.put(word, true);
      } else {
        Object value = next < args.length && isValue(args[next]) ? set(word, args[next++]) : null;
        if (value == null) {
          return false;
        }
        given.put(word, value);
      }
    }
    return files == 1;
  }

  private static boolean isValue(String word) {
    return !word.startsWith("-");
  }

  /** Returns the option's value, or null if it is not one of the usual ones. */
  private @Nullable Object set(String option, String text) {
    SimulationOptions options = command.options;
    switch (option) {
      case "--timing" -> options.timing = text;
      case "--frames" -> options.frames = text;
      case "--chip" -> options.design.chip = text;
      case "--threads" -> {
        options.threads = Integer.parseInt(text);
        return options.threads;
      }
      case "--snapshots" -> {
        options.snapshots = Path.of(text);
        return options.snapshots;
      }
      case "--stats" -> {
        options.stats.path = Path.of(text);
        return options.stats.path;
      }
      case "--set" -> {
        options.design.settings.add(text);
        return options.design.settings;
      }
      default -> {
        return null;
      }
    }
    return text;
  }
}
