package dev.fathom.internal.benchmark;

import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.raster.Geometry;
import dev.fathom.internal.raster.RasterState;
import dev.fathom.internal.raster.Rasterizer;
import dev.fathom.internal.raster.Shape;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** Edges, planes and block masks, per triangle of 32 pixels. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class CoverageBenchmark extends StageBenchmark {
  private static final int TRIANGLES = 4096;

  private final FragmentBatch batch = new FragmentBatch();
  private final int[][] bands = new int[Rig.SIZE / FragmentBatch.ROWS][];
  private Rasterizer rasterizer;
  private RasterState state;
  private Geometry geometry;

  @Setup
  public void prepare() {
    Rig rig = new Rig();
    rasterizer = new Rasterizer(vector, batch, () -> {});
    state = new RasterState(rig);
    geometry = rig.triangles(TRIANGLES, 8);
    Arrays.setAll(bands, band -> trianglesIn(band * FragmentBatch.ROWS));
  }

  @Benchmark
  @OperationsPerInvocation(TRIANGLES)
  public FragmentBatch coverage() {
    for (int band = 0; band < bands.length; band++) {
      rasterizer.prepare(band * FragmentBatch.ROWS, FragmentBatch.BLOCKS);
      rasterizer.draw(state, Shape.TRIANGLE, geometry, bands[band], 0, bands[band].length);
    }
    return batch;
  }

  private int[] trianglesIn(int top) {
    return IntStream.range(0, TRIANGLES)
        .filter(i -> geometry.top(i) < top + FragmentBatch.ROWS && geometry.bottom(i) > top)
        .toArray();
  }
}
