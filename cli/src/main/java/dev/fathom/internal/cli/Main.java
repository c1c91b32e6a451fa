package dev.fathom.internal.cli;

import dev.fathom.chip.Chip;
import dev.fathom.chip.Timing;
import dev.fathom.internal.replay.TableLoader;
import dev.fathom.spec.ChipDesign;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Parses the command line and runs one subcommand. */
@Command(
    name = "fathom",
    description = "A cycle-approximate emulator of a fixed-function graphics chip.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:the work failed", "2:bad usage or input"})
public final class Main implements Callable<Integer> {
  /** Every subcommand, in the order of the help. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class, //
          ReplayCommand.class,
          ViewCommand.class,
          SweepCommand.class,
          RunCommand.class,
          ChipsCommand.class,
          RegistersCommand.class,
          ServeCommand.class,
          DecodeCommand.class,
          VectorsCommand.class,
          ValidateCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    // No option is a date or a database, and loading their converters slows every start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    if (Boolean.getBoolean("fathom.training")) {
      Training.run();
      System.exit(0);
    }
    if (args.length > 1 && args[0].equals("replay")) {
      TableLoader.start();
    }
    System.exit(run(Console.writer(System.out), Console.writer(System.err), args));
  }

  /** Runs a command line and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      QuickReplay replay = QuickReplay.parse(args);
      int status = replay != null ? replay.run(out, err) : parseAndRun(out, err, args);
      if (out.checkError() && status == 0) {
        throw new IOException("cannot write to standard output");
      }
      return status;
    } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int parseAndRun(PrintWriter out, PrintWriter err, String[] args) {
    return new CommandLine.RunLast().execute(parser(args).setOut(out).setErr(err).parseArgs(args));
  }

  /** Reflecting on a command takes time, so only the one that is asked for is added. */
  static CommandLine parser(String[] args) {
    CommandLine line = new CommandLine(new Main());
    List<Class<?>> named = new ArrayList<>();
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        named.add(command);
      }
    }
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      line.addSubcommand(command);
    }
    return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  @Override
  public Integer call() {
    throw new UsageException("a command is needed; 'fathom --help' lists them");
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      try (Chip chip = Chip.builder(ChipDesign.defaults()).timing(Timing.OFF).threads(1).build()) {
        return new String[] {
          "fathom " + Objects.requireNonNullElse(version, "(unpackaged)"),
          "Java " + Runtime.version() + (chip.usesVectorPath() ? ", vector path" : ", scalar path")
        };
      }
    }
  }
}
