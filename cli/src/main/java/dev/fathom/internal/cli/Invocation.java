package dev.fathom.internal.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * How a command was called, whichever parser read its arguments.
 *
 * @param given the value of each option that the user gave, by its longest name
 */
record Invocation(PrintWriter out, PrintWriter err, Map<String, Object> given) {
  static Invocation of(CommandLine line) {
    Map<String, Object> given = new LinkedHashMap<>();
    for (OptionSpec option : line.getParseResult().matchedOptions()) {
      given.put(option.longestName(), option.getValue());
    }
    return new Invocation(line.getOut(), line.getErr(), given);
  }

  void warn(String warning) {
    Console.warn(err, warning);
  }
}
