package dev.fathom.internal.raster;

import static dev.fathom.spec.RasterRegisters.CULL_MODE;
import static dev.fathom.spec.RasterRegisters.RASTER_CONTROL;
import static dev.fathom.spec.SurfaceRegisters.SIZE_HEIGHT;
import static dev.fathom.spec.SurfaceRegisters.SIZE_WIDTH;
import static dev.fathom.spec.SurfaceRegisters.SURFACE_SIZE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fathom.spec.CullMode;
import dev.fathom.spec.Register;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CullerTest {
  private static final int TRIANGLES = 300;

  /** Long slivers are the hard case: their area is the small difference of two 44-bit products. */
  @Property(tries = 60, seed = "1")
  void theTwinsAgree(@ForAll long seed, @ForAll CullMode cull) {
    Random random = new Random(seed);
    int[] words = new int[TRIANGLES * 3 * 5];
    for (int triangle = 0; triangle < TRIANGLES; triangle++) {
      float reach = List.of(1f, 40f, 8190f, 9000f, 1e9f, Float.NaN).get(random.nextInt(6));
      float x = (2 * random.nextFloat() - 1) * reach;
      float y = (2 * random.nextFloat() - 1) * reach;
      float bend = random.nextBoolean() ? 0.01f : 30;
      float[] corners = {
        20 + x,
        20 + y,
        20 - x,
        20 - y,
        20 + bend * random.nextFloat(),
        20 + bend * random.nextFloat()
      };
      for (int i = 0; i < corners.length; i++) {
        words[(3 * triangle + i / 2) * 5 + i % 2] = Float.floatToRawIntBits(corners[i]);
      }
    }
    Map<Register, Integer> values =
        Map.of(
            SURFACE_SIZE,
            SIZE_WIDTH.encode(50) | SIZE_HEIGHT.encode(45),
            RASTER_CONTROL,
            CULL_MODE.encode(cull));
    RasterState state =
        new RasterState(register -> values.getOrDefault(register, register.resetValue()));

    Geometry scalar = bound(false, state, words);
    Geometry vector = bound(true, state, words);

    assertThat(Arrays.stream(scalar.ends)).anyMatch(end -> end != 0);
    assertThat(vector.starts).isEqualTo(scalar.starts);
    assertThat(vector.ends).isEqualTo(scalar.ends);
  }

  private static Geometry bound(boolean vector, RasterState state, int[] words) {
    Geometry geometry = new Geometry();
    geometry.addPrimitives(
        IntStream.range(0, 3 * TRIANGLES).toArray(),
        0,
        TRIANGLES,
        geometry.addVertices(words, 0, words.length),
        5);
    new Culler().bound(vector, state, Shape.TRIANGLE, geometry, 0, TRIANGLES);
    return geometry;
  }
}
