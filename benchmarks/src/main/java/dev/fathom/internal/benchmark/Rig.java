package dev.fathom.internal.benchmark;

import static dev.fathom.spec.RasterRegisters.VERTEX_COORDINATES;
import static dev.fathom.spec.RasterRegisters.VERTEX_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.DEPTH_ADDRESS;
import static dev.fathom.spec.SurfaceRegisters.DEPTH_PRESENT;
import static dev.fathom.spec.SurfaceRegisters.SIZE_HEIGHT;
import static dev.fathom.spec.SurfaceRegisters.SIZE_WIDTH;
import static dev.fathom.spec.SurfaceRegisters.SURFACE_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.SURFACE_SIZE;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Place;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.raster.Culler;
import dev.fathom.internal.raster.Geometry;
import dev.fathom.internal.raster.Interpolator;
import dev.fathom.internal.raster.RasterState;
import dev.fathom.internal.raster.Rasterizer;
import dev.fathom.internal.raster.Shape;
import dev.fathom.internal.state.RegisterValues;
import dev.fathom.spec.Register;
import dev.fathom.spec.TextureCoordinates;
import dev.fathom.spec.VertexLayout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Registers, memory and geometry for driving one unit without the rest of the chip. */
final class Rig implements RegisterValues {
  static final int SIZE = 256;
  static final int TEXELS = 256;

  final Memory memory = new Memory("video memory", 2 << 20);
  private final Map<Register, Integer> values = new HashMap<>();
  private final Random random = new Random(1);

  Rig() {
    Arrays.setAll(memory.words(), i -> random.nextInt());
    set(SURFACE_SIZE, SIZE_WIDTH.encode(SIZE) | SIZE_HEIGHT.encode(SIZE));
    set(SURFACE_FORMAT, SURFACE_FORMAT.resetValue() | DEPTH_PRESENT.mask());
    set(DEPTH_ADDRESS, SIZE * SIZE * Integer.BYTES);
    set(VERTEX_FORMAT, VERTEX_COORDINATES.get(0).encode(TextureCoordinates.ST));
  }

  void set(Register register, int value) {
    values.put(register, value);
  }

  @Override
  public int get(Register register) {
    return values.getOrDefault(register, register.resetValue());
  }

  /**
   * Right-angled triangles with sides of the given length, turned at random, with about 1.5 texels
   * to a pixel.
   */
  Geometry triangles(int count, double side) {
    int vertexWords = new VertexLayout(get(VERTEX_FORMAT)).words();
    int[] words = new int[3 * count * vertexWords];
    for (int triangle = 0, at = 0; triangle < count; triangle++) {
      double x = side + random.nextDouble() * (SIZE - 2 * side);
      double y = side + random.nextDouble() * (SIZE - 2 * side);
      double angle = random.nextDouble() * 2 * Math.PI;
      for (int corner = 0; corner < 3; corner++, at += vertexWords) {
        double reach = corner == 0 ? 0 : side;
        double cornerX = x + reach * Math.cos(angle + corner * Math.PI / 2);
        double cornerY = y + reach * Math.sin(angle + corner * Math.PI / 2);
        double[] values = {
          cornerX,
          cornerY,
          random.nextDouble(),
          1 + random.nextDouble() / 8,
          0,
          1.5 * cornerX / TEXELS,
          1.5 * cornerY / TEXELS
        };
        for (int i = 0; i < vertexWords; i++) {
          words[at + i] =
              i == VertexLayout.COLOR
                  ? random.nextInt()
                  : Float.floatToRawIntBits((float) values[i]);
        }
      }
    }
    Geometry geometry = new Geometry();
    geometry.addPrimitives(
        IntStream.range(0, 3 * count).toArray(),
        0,
        count,
        geometry.addVertices(words, 0, words.length),
        vertexWords);
    new Culler()
        .bound(/* vector= */ false, new RasterState(this), Shape.TRIANGLE, geometry, 0, count);
    return geometry;
  }

  /**
   * Leaves a batch full of whole blocks of one triangle, with depths and weights, and returns its
   * interpolator.
   */
  Interpolator fill(FragmentBatch batch, boolean vector) {
    Rasterizer rasterizer = new Rasterizer(vector, batch, () -> {});
    RasterState state = new RasterState(this);
    Geometry triangle = triangles(1, SIZE / 2.0);
    rasterizer.prepare(SIZE / 2, FragmentBatch.BLOCKS);
    rasterizer.draw(state, Shape.TRIANGLE, triangle, new int[] {0}, 0, 1);
    batch.blockCount = FragmentBatch.BLOCKS;
    batch.blocksBefore = 0;
    batch.primitiveEnds[0] = FragmentBatch.BLOCKS;
    for (int block = 0; block < FragmentBatch.BLOCKS; block++) {
      batch.places[block] = Place.of(block % 8 * Block.SIDE, block / 8 * Block.SIDE, 0);
    }
    Arrays.fill(batch.covered, Block.FULL);
    Arrays.fill(batch.mask, Block.FULL);
    batch.selectLive();
    rasterizer.interpolator().depth();
    rasterizer.interpolator().weigh();
    return rasterizer.interpolator();
  }
}
