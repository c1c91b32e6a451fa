package dev.fathom.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class QuickReplayTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "replay a.trace",
        "replay --scalar a.trace --timing off --threads 3 --frames 2-",
        "replay a.trace --snapshots out --stats s.json --chip voodoo2",
        "replay a.trace --set a=1 --set b=2,c --timing off --timing clock",
        "replay @a.trace --threads +2"
      })
  void readsALineAsPicocliDoes(String line) {
    String[] words = line.split(" ", -1);
    QuickReplay quick = QuickReplay.parse(words);
    CommandLine slow = Main.parser(words).parseArgs(words).subcommand().commandSpec().commandLine();
    ReplayCommand expected = slow.getCommand();

    assertThat(quick.given).isEqualTo(Invocation.of(slow).given());
    assertThat(fieldsOf(quick.command)).isEqualTo(fieldsOf(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demo",
        "replay",
        "replay a.trace b.trace",
        "replay a.trace --help",
        "replay a.trace --check",
        "replay a.trace --timing",
        "replay a.trace --timing=off",
        "replay a.trace --timing --scalar",
        "replay a.trace --threads two",
        "replay a.trace --scalar --scalar=false",
        "replay -- a.trace"
      })
  void leavesEveryOtherLineToPicocli(String line) {
    assertThat(QuickReplay.parse(line.split(" ", -1))).isNull();
  }

  private static List<Object> fieldsOf(ReplayCommand command) {
    SimulationOptions options = command.options;
    return Arrays.asList(
        command.file,
        options.timing,
        options.threads,
        options.scalar,
        options.frames,
        options.snapshots,
        options.stats.path,
        options.design.chip,
        options.design.settings);
  }
}
