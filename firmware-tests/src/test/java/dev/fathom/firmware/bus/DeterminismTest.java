package dev.fathom.firmware.bus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fathom.chip.Chip;
import dev.fathom.chip.Statistics;
import dev.fathom.chip.Timing;
import dev.fathom.internal.pipeline.ScalarStart;
import dev.fathom.spec.Counter;
import dev.fathom.spec.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DeterminismTest {
  private record Outcome(List<List<Integer>> buffers, List<Statistics> statistics) {
    List<Long> work() {
      return statistics.stream()
          .flatMap(frame -> Arrays.stream(Counter.values()).map(frame::counter))
          .toList();
    }
  }

  private static Outcome run(long seed, Timing timing, int threads, boolean vector) {
    return run(seed, Chip.builder(Firmware.SMALL).timing(timing).threads(threads), vector);
  }

  private static Outcome run(long seed, Chip.Builder chip, boolean vector) {
    List<int[]> buffers = new ArrayList<>();
    try (Firmware firmware =
        new Firmware(chip.vector(vector).onFrame(frame -> buffers.add(frame.argb())))) {
      assertThat(firmware.chip.usesVectorPath()).isEqualTo(vector);
      RandomScene.draw(firmware, seed);
      buffers.add(firmware.depths());
      assertThat(firmware.fault()).isEqualTo(Fault.NONE);
      return new Outcome(
          buffers.stream().map(pixels -> Arrays.stream(pixels).boxed().toList()).toList(),
          firmware.chip.frameStatistics());
    }
  }

  @Property(tries = 40, seed = "3")
  void theVectorPathEqualsTheScalarOne(@ForAll long seed) {
    Outcome scalar = run(seed, Timing.FAST, 1, false);
    Outcome vector = run(seed, Timing.FAST, 1, true);

    assertThat(scalar.statistics().get(0).counter(Counter.TEXTURE_SAMPLES)).isPositive();
    assertThat(vector.buffers().equals(scalar.buffers())).as("pixels").isTrue();
    assertThat(vector.statistics()).isEqualTo(scalar.statistics());
  }

  @Property(tries = 6, seed = "7")
  void goingOverToTheVectorPathMidwayChangesNothing(@ForAll long seed) {
    Chip.Builder chip =
        Chip.builder(Firmware.SMALL).threads(2).instrument(new ScalarStart(100_000));
    assertThat(run(seed, chip, true).equals(run(seed, Timing.FAST, 1, false))).isTrue();
  }

  @Property(tries = 6, seed = "4")
  void threadsChangeNothing(@ForAll long seed) {
    Outcome one = run(seed, Timing.FAST, 1, true);
    for (int threads : new int[] {2, 5}) {
      Outcome several = run(seed, Timing.FAST, threads, true);

      assertThat(several.buffers().equals(one.buffers())).as("pixels").isTrue();
      assertThat(several.statistics()).isEqualTo(one.statistics());
    }
  }

  @Property(tries = 4, seed = "5")
  void timingChangesNoPixelAndNoWork(@ForAll long seed) {
    Outcome off = run(seed, Timing.OFF, 2, true);
    for (Timing timing : List.of(Timing.FAST, Timing.CLOCK)) {
      Outcome timed = run(seed, timing, 2, true);

      assertThat(timed.buffers().equals(off.buffers())).as("pixels").isTrue();
      assertThat(timed.work()).isEqualTo(off.work());
      assertThat(timed.statistics().get(1).cycles()).isPositive();
    }
  }

  @Test
  void theScalarTwinsRunWithoutTheVectorModule() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), Fingerprint.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(process.inputReader().lines().toList())
        .containsExactly("false " + Fingerprint.compute().substring("true ".length()));
    assertThat(process.waitFor()).isZero();
  }

  /** Prints whether the vector path ran, and a hash of a scene. */
  static final class Fingerprint {
    private Fingerprint() {}

    static String compute() {
      try (Firmware firmware = new Firmware(Chip.builder(Firmware.SMALL))) {
        RandomScene.draw(firmware, 6);
        return firmware.chip.usesVectorPath()
            + " "
            + Arrays.hashCode(firmware.colors())
            + " "
            + firmware.chip.statistics().cycles();
      }
    }

    public static void main(String[] args) {
      System.out.println(compute());
    }
  }
}
