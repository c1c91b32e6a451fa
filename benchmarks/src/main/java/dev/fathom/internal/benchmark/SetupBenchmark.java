package dev.fathom.internal.benchmark;

import dev.fathom.internal.raster.Culler;
import dev.fathom.internal.raster.Geometry;
import dev.fathom.internal.raster.RasterState;
import dev.fathom.internal.raster.Shape;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** Snapping, culling and bounding, per triangle. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class SetupBenchmark extends StageBenchmark {
  private static final int TRIANGLES = 4096;

  private Culler culler;
  private RasterState state;
  private Geometry geometry;

  @Setup
  public void prepare() {
    Rig rig = new Rig();
    culler = new Culler();
    state = new RasterState(rig);
    geometry = rig.triangles(TRIANGLES, 2);
  }

  @Benchmark
  @OperationsPerInvocation(TRIANGLES)
  public Geometry setup() {
    culler.bound(vector, state, Shape.TRIANGLE, geometry, 0, TRIANGLES);
    return geometry;
  }
}
