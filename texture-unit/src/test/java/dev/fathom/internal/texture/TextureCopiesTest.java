package dev.fathom.internal.texture;

import static dev.fathom.spec.TextureRegisters.TEXTURE_ADDRESS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_FORMAT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_HEIGHT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVELS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVEL_COUNT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_SIZE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fathom.internal.memory.Memory;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.Register;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TextureCopiesTest {
  private static final int PAGE = 4096;
  private static final int PLENTY = 1 << 24;

  private final Memory memory = new Memory("video memory", 4 << 20);

  private Texture square(int address, int size) {
    Map<Register, Integer> registers =
        Map.of(
            TEXTURE_CONTROL.at(0),
            TEXTURE_FORMAT.encode(PixelFormat.RGBA8),
            TEXTURE_ADDRESS.at(0),
            address,
            TEXTURE_SIZE.at(0),
            TEXTURE_WIDTH.encode(size) | TEXTURE_HEIGHT.encode(size),
            TEXTURE_LEVELS.at(0),
            TEXTURE_LEVEL_COUNT.encode(1));
    return new Texture(
        register -> registers.getOrDefault(register, register.resetValue()), 0, memory, 1024);
  }

  /** Changes memory behind the copies' back, which shows whether one is made again. */
  private void paint(int red) {
    Arrays.fill(memory.words(), red);
  }

  private static int red(TextureCopies copies, Texture texture) {
    return copies.texels(texture, 0, 1)[0];
  }

  @Test
  void aCopyLastsUntilItsPagesAreWritten() {
    TextureCopies copies = new TextureCopies(memory, PLENTY);
    paint(1);
    assertThat(red(copies, square(PAGE, 64))).isEqualTo(1);

    paint(2);
    copies.beforeWrite(0, PAGE);
    copies.beforeWrite(5 * PAGE, PAGE);
    assertThat(red(copies, square(PAGE, 64))).isEqualTo(1);

    copies.beforeWrite(5 * PAGE - 1, 1);
    assertThat(red(copies, square(PAGE, 64))).isEqualTo(2);

    paint(3);
    copies.beforeWrite(0, PAGE + 1);
    assertThat(red(copies, square(PAGE, 64))).isEqualTo(3);
  }

  @Test
  void theCopyThatWasUsedLongestAgoMakesRoom() {
    TextureCopies copies = new TextureCopies(memory, 85_000);
    paint(1);
    Texture evicted = square(4 * PAGE, 64);
    red(copies, square(0, 64));
    red(copies, evicted);
    red(copies, square(0, 64));
    red(copies, square(8 * PAGE, 64));

    paint(2);
    assertThat(red(copies, square(0, 64))).isEqualTo(1);
    assertThat(red(copies, evicted)).isEqualTo(2);
  }

  @Test
  void aLargeTextureIsCopiedOnceItIsReadEnough() {
    memory.reach(memory.sizeBytes());
    TextureCopies copies = new TextureCopies(memory, PLENTY);
    Texture large = square(0, 1024);

    assertThat(copies.texels(large, 0, 2000)).isNull();
    assertThat(copies.texels(large, 0, 2000)).hasSize(1026 * 1025 * 8);
  }

  @Test
  void aTextureBeyondTheBudgetIsNeverCopied() {
    assertThat(new TextureCopies(memory, 10_000).texels(square(0, 64), 0, PLENTY)).isNull();
  }
}
