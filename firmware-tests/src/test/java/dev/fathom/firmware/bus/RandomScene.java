package dev.fathom.firmware.bus;

import static dev.fathom.firmware.bus.Firmware.COLOR_BUFFER;
import static dev.fathom.firmware.bus.Firmware.FREE_MEMORY;
import static dev.fathom.spec.RasterRegisters.OFFSET_SLOPE;
import static dev.fathom.spec.RasterRegisters.POINT_SIZE;
import static dev.fathom.spec.RasterRegisters.RASTER_CONTROL;
import static dev.fathom.spec.RasterRegisters.VERTEX_FORMAT;
import static dev.fathom.spec.RopRegisters.ALPHA_CONTROL;
import static dev.fathom.spec.RopRegisters.BLEND_CONSTANT;
import static dev.fathom.spec.RopRegisters.BLEND_CONTROL;
import static dev.fathom.spec.RopRegisters.COLOR_CONTROL;
import static dev.fathom.spec.RopRegisters.DEPTH_CONTROL;
import static dev.fathom.spec.RopRegisters.STENCIL_CONTROL;
import static dev.fathom.spec.RopRegisters.STENCIL_VALUES;
import static dev.fathom.spec.SurfaceRegisters.DEPTH_FORMAT;
import static dev.fathom.spec.TextureRegisters.COMBINE_ALPHA;
import static dev.fathom.spec.TextureRegisters.COMBINE_COLOR;
import static dev.fathom.spec.TextureRegisters.FOG_COLOR;
import static dev.fathom.spec.TextureRegisters.FOG_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_ADDRESS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_BORDER;
import static dev.fathom.spec.TextureRegisters.TEXTURE_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_DEPTH;
import static dev.fathom.spec.TextureRegisters.TEXTURE_ENABLE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_FORMAT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_HEIGHT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVELS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVEL_COUNT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LOD_BIAS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MAGNIFY;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MINIFY;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MIPMAP;
import static dev.fathom.spec.TextureRegisters.TEXTURE_SIZE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WIDTH;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WRAP_S;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WRAP_T;

import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.EnumField;
import dev.fathom.spec.Field;
import dev.fathom.spec.Packet;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.Primitive;
import dev.fathom.spec.Register;
import dev.fathom.spec.RegisterArray;
import dev.fathom.spec.TextureWrap;
import dev.fathom.spec.VertexLayout;
import java.util.List;
import java.util.Random;

/** Seeded frames that use every unit with random state, textures and vertices. */
final class RandomScene {
  static final int WIDTH = 90;
  static final int HEIGHT = 140;
  private static final int UNITS = 3;
  private static final List<TextureWrap> COMMON_WRAPS =
      List.of(TextureWrap.REPEAT, TextureWrap.CLAMP_TO_EDGE, TextureWrap.CLAMP);

  private final Firmware firmware;
  private final Random random;

  private RandomScene(Firmware firmware, long seed) {
    this.firmware = firmware;
    this.random = new Random(seed);
  }

  static void draw(Firmware firmware, long seed) {
    new RandomScene(firmware, seed).drawFrames();
  }

  private void drawFrames() {
    firmware.target(
        WIDTH,
        HEIGHT,
        pick(List.of(PixelFormat.RGBA8, PixelFormat.RGBA8, PixelFormat.RGB565)),
        pick(DEPTH_FORMAT.choices()));
    int[] texels = random.ints(0x10000).toArray();
    firmware.bus.videoMemory().write(FREE_MEMORY, texels, 0, texels.length);
    for (int frame = 0; frame < 2; frame++) {
      firmware.clear(random.nextInt(), random.nextFloat(), random.nextInt(4));
      for (int draw = 0; draw < 25; draw++) {
        changeState();
        changeTextures();
        drawSomething();
      }
      firmware.send(Packet.FLIP);
    }
  }

  private void changeState() {
    for (Register register :
        List.of(
            DEPTH_CONTROL,
            STENCIL_CONTROL,
            STENCIL_VALUES,
            ALPHA_CONTROL,
            BLEND_CONTROL,
            BLEND_CONSTANT,
            COLOR_CONTROL,
            RASTER_CONTROL,
            FOG_CONTROL,
            FOG_COLOR,
            VERTEX_FORMAT)) {
      firmware.bus.write(
          register,
          register.equals(VERTEX_FORMAT) || random.nextInt(3) == 0
              ? scramble(register)
              : register.resetValue());
    }
    firmware.set(POINT_SIZE, 9 * random.nextFloat());
    firmware.set(OFFSET_SLOPE, random.nextInt(2));
    if (random.nextBoolean()) {
      firmware.depthTest(true, random.nextBoolean(), pick(List.of(CompareFunction.values())));
    }
    if (random.nextInt(4) == 0) {
      firmware.scissor(
          random.nextInt(WIDTH / 2),
          random.nextInt(HEIGHT / 2),
          WIDTH - random.nextInt(WIDTH / 2),
          HEIGHT - random.nextInt(HEIGHT / 2));
    } else {
      firmware.scissor(0, 0, WIDTH, HEIGHT);
    }
  }

  /** Often keeps the textures and rewrites their texels, which a stale copy would miss. */
  private void changeTextures() {
    if (random.nextInt(4) == 0) {
      int[] texels = random.ints(1 + random.nextInt(2000)).toArray();
      firmware
          .bus
          .videoMemory()
          .write(FREE_MEMORY + 4 * random.nextInt(2000), texels, 0, texels.length);
      return;
    }
    for (int unit = 0; unit < UNITS; unit++) {
      int common =
          TEXTURE_ENABLE.mask()
              | TEXTURE_MAGNIFY.mask()
              | TEXTURE_MINIFY.mask()
              | TEXTURE_MIPMAP.mask();
      int control = scramble(TEXTURE_CONTROL.at(unit));
      if (random.nextInt(4) > 0) {
        control =
            (control & common)
                | TEXTURE_WRAP_S.encode(pick(COMMON_WRAPS))
                | TEXTURE_WRAP_T.encode(pick(COMMON_WRAPS))
                | TEXTURE_FORMAT.encode(
                    pick(List.of(PixelFormat.RGBA8, PixelFormat.RGBA8, PixelFormat.RGBA4)));
      }
      firmware.bus.write(TEXTURE_CONTROL.at(unit), control);
      int base = random.nextInt(12) == 0 ? COLOR_BUFFER : FREE_MEMORY;
      firmware.bus.write(TEXTURE_ADDRESS.at(unit), base + 64 * random.nextInt(64));
      firmware.bus.write(TEXTURE_BORDER.at(unit), random.nextInt());
      firmware.set(
          TEXTURE_LOD_BIAS.at(unit), random.nextBoolean() ? 0 : (float) random.nextGaussian());
      firmware.bus.write(
          TEXTURE_SIZE.at(unit),
          TEXTURE_WIDTH.encode(textureSize()) | TEXTURE_HEIGHT.encode(textureSize()));
      firmware.bus.write(
          TEXTURE_LEVELS.at(unit),
          TEXTURE_DEPTH.encode(2) | TEXTURE_LEVEL_COUNT.encode(1 + random.nextInt(7)));
      for (RegisterArray combiner : List.of(COMBINE_COLOR, COMBINE_ALPHA)) {
        firmware.bus.write(
            combiner.at(unit),
            random.nextBoolean() ? scramble(combiner.at(unit)) : combiner.at(unit).resetValue());
      }
    }
  }

  private int textureSize() {
    return random.nextInt(4) == 0 ? 1 + random.nextInt(64) : 1 << random.nextInt(7);
  }

  /** Any value of a register that does not fault. */
  private int scramble(Register register) {
    int word = random.nextInt();
    for (Field field : register.fields()) {
      if (field instanceof EnumField<?> choice) {
        word = (word & ~field.mask()) | pick(choice.choices()).code() << field.lowBit();
      }
    }
    return word;
  }

  private void drawSomething() {
    int extraWords = new VertexLayout(firmware.bus.read(VERTEX_FORMAT)).words() - 5;
    double spread = pick(List.of(3.0, 20.0, 150.0));
    double scale = pick(List.of(0.1, 1.0, 30.0, 1e6));
    double x = random.nextDouble() * WIDTH;
    double y = random.nextDouble() * HEIGHT;
    Vertex[] vertices = new Vertex[3 + random.nextInt(20)];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] =
          Vertex.at(
                  x + random.nextGaussian() * spread,
                  y + random.nextGaussian() * spread,
                  random.nextDouble(),
                  random.nextInt())
              .withInverseW(0.05 + random.nextDouble())
              .and(
                  random
                      .doubles(extraWords)
                      .map(
                          value ->
                              random.nextInt(300) == 0
                                  ? pick(List.of(Double.NaN, 1e39, -1e39))
                                  : (value - 0.3) * scale)
                      .toArray());
    }
    firmware.draw(pick(List.of(Primitive.values())), vertices);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
