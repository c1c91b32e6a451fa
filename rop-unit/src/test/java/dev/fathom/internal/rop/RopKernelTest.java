package dev.fathom.internal.rop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Place;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.StencilOperation;
import dev.fathom.spec.SurfaceLayout;
import dev.fathom.spec.SurfaceRegisters;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RopKernelTest {
  private final RopKernel scalar = RopKernel.create(false);
  private final RopKernel vector = RopKernel.create(true);

  /** Pixels whose depth and stencil crowd the ends of their ranges. */
  private static int[] block(Random random) {
    return IntStream.range(0, Block.LANES)
        .map(lane -> (random.nextInt(5) - 2) << 24 | ((random.nextInt(5) - 2) & 0xffffff))
        .toArray();
  }

  @Property(tries = 300, seed = "1")
  void theTwinsCompareAlike(@ForAll long seed, @ForAll CompareFunction function) {
    Random random = new Random(seed);
    int[] incoming = Arrays.stream(block(random)).map(pixel -> pixel & 0xffffff).toArray();
    int[] stored = block(random);
    int mask = random.nextInt(256);
    int reference = stored[0] >>> 24 & mask;
    int step = random.nextInt();

    assertThat(vector.compareDepth(function, incoming, 0, stored, 0))
        .isEqualTo(scalar.compareDepth(function, incoming, 0, stored, 0));
    assertThat(vector.compareTopByte(function, stored, 0, mask, reference))
        .isEqualTo(scalar.compareTopByte(function, stored, 0, mask, reference));
    assertThat(vector.minDepth(stored, 0)).isEqualTo(scalar.minDepth(stored, 0));
    assertThat(vector.maxDepth(stored, 0)).isEqualTo(scalar.maxDepth(stored, 0));
    assertThat(vector.planeError(stored, 0, step, mask))
        .isEqualTo(scalar.planeError(stored, 0, step, mask));
  }

  @Property(tries = 300, seed = "2")
  void theTwinsWriteAlike(@ForAll long seed, @ForAll StencilOperation operation) {
    assertThat(write(vector, operation, new Random(seed)))
        .isEqualTo(write(scalar, operation, new Random(seed)));
  }

  @Property(tries = 100, seed = "3")
  void blocksAreLocatedAsTheTiledLayoutSays(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(SurfaceRegisters.MAX_SURFACE_SIZE);
    int[] places = new int[2 * Block.LANES];
    int[] expected = new int[1 + random.nextInt(places.length)];
    for (int i = 0; i < expected.length; i++) {
      int x = Block.start(random.nextInt(width));
      int y = Block.start(random.nextInt(SurfaceRegisters.MAX_SURFACE_SIZE));
      places[i] = Place.of(x, y, random.nextInt(FragmentBatch.SLOTS));
      expected[i] = 64 + SurfaceLayout.TILED.index(x, y, width);
    }
    for (RopKernel kernel : List.of(scalar, vector)) {
      int[] located = new int[places.length];
      kernel.locate(places, expected.length, width, 64, located);
      assertThat(located).startsWith(expected);
    }
  }

  private static int[] write(RopKernel kernel, StencilOperation operation, Random random) {
    int[] stored = block(random);
    kernel.updateStencil(
        operation, random.nextInt(256), random.nextInt(256), stored, 0, random.nextInt(1 << 16));
    kernel.merge(block(random), 0, stored, 0, random.nextInt(1 << 16), random.nextInt());
    return stored;
  }
}
