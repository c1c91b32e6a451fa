package dev.fathom.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EarlyMemoryTest {
  private final EarlyMemory early = new EarlyMemory();

  @Test
  void twoChipsNeverShareAMemory() {
    early.allocate(4096);
    assertThat(early.take(4096)).isNotSameAs(early.take(4096));
  }

  @Test
  void aWrongGuessIsDropped() {
    early.allocate(4096);
    assertThat(early.take(8192).sizeBytes()).isEqualTo(8192);
  }

  @Test
  void aGuessThatFailsIsDropped() {
    early.allocate(-4096);
    assertThat(early.take(4096).sizeBytes()).isEqualTo(4096);
  }
}
