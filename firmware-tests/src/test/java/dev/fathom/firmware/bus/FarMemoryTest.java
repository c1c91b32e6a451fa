package dev.fathom.firmware.bus;

import static dev.fathom.firmware.bus.Firmware.BLACK;
import static dev.fathom.firmware.bus.Firmware.FREE_MEMORY;
import static dev.fathom.firmware.bus.Firmware.GREEN;
import static dev.fathom.firmware.bus.Firmware.RED;
import static dev.fathom.firmware.bus.Firmware.WHITE;
import static dev.fathom.firmware.bus.Firmware.join;
import static dev.fathom.firmware.bus.Firmware.packet;
import static dev.fathom.spec.Packets.BLIT_BYTES_PER_PIXEL;
import static dev.fathom.spec.Packets.CLEAR_COLOR;
import static dev.fathom.spec.SurfaceRegisters.COLOR_ADDRESS;
import static dev.fathom.spec.SurfaceRegisters.SCANOUT_ADDRESS;
import static dev.fathom.spec.SurfaceRegisters.SIZE_HEIGHT;
import static dev.fathom.spec.SurfaceRegisters.SIZE_WIDTH;
import static dev.fathom.spec.TextureRegisters.TEXTURE_ADDRESS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_ENABLE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_HEIGHT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVELS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVEL_COUNT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_SIZE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fathom.chip.Chip;
import dev.fathom.chip.SaveState;
import dev.fathom.spec.BlendEquation;
import dev.fathom.spec.BlendFactor;
import dev.fathom.spec.Bus;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.Fault;
import dev.fathom.spec.Packet;
import dev.fathom.spec.Packets;
import dev.fathom.spec.Parameters;
import dev.fathom.spec.PixelFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Memory is stored only as far as it is used. Each test is the first to use a far part of it. */
class FarMemoryTest {
  private static final ChipDesign DESIGN = ChipDesign.defaults().with(Parameters.MEMORY_MB, 65);
  private static final int FAR = 11 << 20;
  private static final int SIDE = 256;

  private final Firmware firmware = new Firmware(Chip.builder(DESIGN).threads(3));
  private final Bus bus = firmware.bus;

  @BeforeEach
  void clear() {
    firmware.target(SIDE, SIDE, PixelFormat.RGBA8, null);
    firmware.clear(BLACK, 1, 0);
  }

  @AfterEach
  void close() {
    assertThat(firmware.fault()).isEqualTo(Fault.NONE);
    firmware.close();
  }

  @Test
  void theLastWordsStartAsZeroAndKeepWhatIsWritten() {
    int last = bus.videoMemory().sizeBytes() - 4;
    bus.videoMemory().write(last, 7);
    assertThat(bus.videoMemory().read(last)).isEqualTo(7);
    assertThat(bus.videoMemory().read(last - 4)).isZero();
    assertThat(bus.hostMemory().read(bus.hostMemory().sizeBytes() - 4)).isZero();
  }

  @Test
  void drawingInFlightLosesNoPixel() {
    firmware.blend(BlendEquation.ADD, BlendFactor.ONE, BlendFactor.ONE);
    for (int mebibytes = 2; mebibytes <= 64; mebibytes *= 2) {
      for (int layer = 0; layer < 10; layer++) {
        firmware.layer(0.5, 1);
      }
      firmware.send(Packet.FLIP);
      bus.videoMemory().write(mebibytes << 20, 1);
    }
    assertThat(firmware.colors()).containsOnly(BLACK + 60);
  }

  @Test
  void aTargetIsDrawnTo() {
    firmware.send(Packet.FLIP);
    bus.write(COLOR_ADDRESS, FAR);
    firmware.layer(0.5, RED);
    assertThat(bus.videoMemory().read(FAR + 4 * SIDE * SIDE - 4)).isEqualTo(RED);
  }

  @Test
  void aTextureThatWasNeverWrittenIsZero() {
    bus.write(TEXTURE_ADDRESS.at(0), FAR);
    bus.write(TEXTURE_SIZE.at(0), TEXTURE_WIDTH.encode(8) | TEXTURE_HEIGHT.encode(8));
    bus.write(TEXTURE_LEVELS.at(0), TEXTURE_LEVEL_COUNT.encode(1));
    bus.write(TEXTURE_CONTROL.at(0), TEXTURE_ENABLE.mask());
    firmware.layer(0.5, WHITE);
    assertThat(firmware.colors()).containsOnly(0);
  }

  @Test
  void aPictureThatWasNeverWrittenIsZero() {
    bus.write(SCANOUT_ADDRESS, FAR);
    firmware.send(Packet.FLIP);
    assertThat(firmware.chip.shownFrame().orElseThrow().argb()).containsOnly(0);
  }

  @Test
  void anIndirectBufferSeesItsOwnLaterChanges() {
    int[] clear = packet(Packet.CLEAR, CLEAR_COLOR.mask(), RED, 0, 0);
    int blitWords = copyWord(0, 0).length;
    int colorWord = FREE_MEMORY + 4 * (2 * blitWords + 2);
    bus.hostMemory().write(0, GREEN);
    int[] words = join(copyWord(Packets.HOST_MEMORY, FAR), copyWord(FAR, colorWord), clear);
    bus.videoMemory().write(FREE_MEMORY, words, 0, words.length);
    firmware.send(Packet.INDIRECT, FREE_MEMORY, words.length);
    assertThat(firmware.colors()).containsOnly(GREEN);
  }

  @Test
  void aSavedStateBringsItsFarWordsToAFreshChip() {
    bus.videoMemory().write(FAR, 5);
    bus.hostMemory().write(FAR, 6);
    SaveState state = firmware.chip.save();
    try (Chip fresh = Chip.builder(DESIGN).build()) {
      fresh.restore(state);
      assertThat(fresh.bus().videoMemory().read(FAR)).isEqualTo(5);
      assertThat(fresh.bus().hostMemory().read(FAR)).isEqualTo(6);
    }
  }

  private static int[] copyWord(int from, int to) {
    int size = SIZE_WIDTH.encode(1) | SIZE_HEIGHT.encode(1);
    return packet(Packet.BLIT, BLIT_BYTES_PER_PIXEL.encode(4), from, 1, 0, to, 1, 0, size, -1);
  }
}
