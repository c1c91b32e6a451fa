package dev.fathom.firmware.bus;

import static dev.fathom.firmware.bus.Firmware.COLOR_BUFFER;
import static dev.fathom.firmware.bus.Firmware.DEPTH_BUFFER;
import static dev.fathom.spec.RopRegisters.COLOR_CONTROL;
import static dev.fathom.spec.RopRegisters.COLOR_WRITE_MASK;
import static dev.fathom.spec.RopRegisters.STENCIL_VALUES;
import static dev.fathom.spec.RopRegisters.STENCIL_WRITE_MASK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fathom.chip.Chip;
import dev.fathom.chip.Statistics;
import dev.fathom.internal.pipeline.FragmentProbe;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.Packet;
import dev.fathom.spec.PixelFormat;
import java.lang.reflect.Proxy;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ClearTest {
  private static final int WIDTH = 140;
  private static final int HEIGHT = 22;

  /** A chip with a probe clears block by block, and one without takes whole strips. */
  @Property(tries = 60, seed = "11")
  void stripsAndBlocksGiveTheSamePixelsAndCycles(@ForAll long seed) {
    FragmentProbe idle =
        (FragmentProbe)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {FragmentProbe.class},
                (proxy, method, arguments) -> null);
    try (Firmware strips = new Firmware(Chip.builder(Firmware.SMALL).threads(1));
        Firmware blocks = new Firmware(Chip.builder(Firmware.SMALL).threads(1).instrument(idle))) {
      assertThat(clearAtRandom(strips, seed)).isEqualTo(clearAtRandom(blocks, seed));
      assertThat(strips.colors()).isEqualTo(blocks.colors());
      assertThat(strips.depths()).isEqualTo(blocks.depths());
    }
  }

  private static Statistics clearAtRandom(Firmware firmware, long seed) {
    Random random = new Random(seed);
    firmware.target(
        WIDTH,
        HEIGHT,
        random.nextInt(3) == 0 ? PixelFormat.RGB565 : PixelFormat.RGBA8,
        random.nextInt(3) == 0 ? PixelFormat.DEPTH16 : PixelFormat.DEPTH24_STENCIL8);
    int[] noise = random.ints(3000).toArray();
    firmware.bus.videoMemory().write(COLOR_BUFFER, noise, 0, noise.length);
    firmware.bus.videoMemory().write(DEPTH_BUFFER, noise, 0, noise.length);
    firmware.depthTest(true, true, CompareFunction.LESS);
    for (int clear = 0; clear < 4; clear++) {
      int channels = random.nextBoolean() ? 15 : random.nextInt(16);
      int stencilBits = random.nextBoolean() ? 255 : random.nextInt(256);
      firmware.bus.write(COLOR_CONTROL, COLOR_WRITE_MASK.encode(channels));
      firmware.bus.write(STENCIL_VALUES, STENCIL_WRITE_MASK.encode(stencilBits));
      firmware.scissor(
          random.nextInt(40), random.nextInt(6), WIDTH - random.nextInt(40), HEIGHT - clear);
      firmware.clear(random.nextInt(8), random.nextInt(), random.nextFloat(), random.nextInt(256));
      firmware.rectangle(0, 0, WIDTH, 9, random.nextFloat(), random.nextInt());
    }
    firmware.send(Packet.FLIP);
    return firmware.chip.statistics();
  }
}
