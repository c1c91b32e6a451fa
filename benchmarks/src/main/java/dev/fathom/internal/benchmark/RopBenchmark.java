package dev.fathom.internal.benchmark;

import static dev.fathom.spec.RopRegisters.BLEND_CONTROL;
import static dev.fathom.spec.RopRegisters.BLEND_DESTINATION_ALPHA;
import static dev.fathom.spec.RopRegisters.BLEND_DESTINATION_COLOR;
import static dev.fathom.spec.RopRegisters.BLEND_ENABLE;
import static dev.fathom.spec.RopRegisters.BLEND_SOURCE_ALPHA;
import static dev.fathom.spec.RopRegisters.BLEND_SOURCE_COLOR;
import static dev.fathom.spec.RopRegisters.DEPTH_CONTROL;
import static dev.fathom.spec.RopRegisters.DEPTH_ENABLE;
import static dev.fathom.spec.RopRegisters.DEPTH_FUNCTION;
import static dev.fathom.spec.RopRegisters.DEPTH_WRITE;

import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.raster.Interpolator;
import dev.fathom.internal.rop.RenderTarget;
import dev.fathom.internal.rop.Rop;
import dev.fathom.internal.rop.RopOptions;
import dev.fathom.internal.rop.RopState;
import dev.fathom.internal.rop.TileRanges;
import dev.fathom.spec.BlendFactor;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.CompareFunction;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** A depth test that passes and writes, then alpha blending, per fragment. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class RopBenchmark extends StageBenchmark {
  private final FragmentBatch batch = new FragmentBatch();
  private final int[] colors = new Random(1).ints(FragmentBatch.FRAGMENTS).toArray();
  private Rop rop;
  private RopState state;

  @Setup
  public void prepare() {
    Rig rig = new Rig();
    rig.set(
        DEPTH_CONTROL,
        DEPTH_ENABLE.mask() | DEPTH_WRITE.mask() | DEPTH_FUNCTION.encode(CompareFunction.LEQUAL));
    rig.set(
        BLEND_CONTROL,
        BLEND_ENABLE.mask()
            | BLEND_SOURCE_COLOR.encode(BlendFactor.SOURCE_ALPHA)
            | BLEND_SOURCE_ALPHA.encode(BlendFactor.SOURCE_ALPHA)
            | BLEND_DESTINATION_COLOR.encode(BlendFactor.ONE_MINUS_SOURCE_ALPHA)
            | BLEND_DESTINATION_ALPHA.encode(BlendFactor.ONE_MINUS_SOURCE_ALPHA));
    Arrays.fill(rig.memory.words(), -1);
    Interpolator interpolator = rig.fill(batch, vector);
    RenderTarget target = RenderTarget.decode(rig, rig.memory);
    TileRanges tiles = new TileRanges(ChipDesign.defaults());
    tiles.forget(Objects.requireNonNull(target.depth()));
    state = new RopState(rig, target, ChipDesign.defaults());
    rop =
        new Rop(
            new RopOptions(vector, /* sizeBlocks= */ false, /* keepMet= */ false),
            rig.memory,
            tiles,
            batch,
            interpolator::depth);
    rop.bind(target);
  }

  @Benchmark
  @OperationsPerInvocation(FragmentBatch.FRAGMENTS)
  public int rop() {
    rop.beforeTexturing(state);
    rop.afterTexturing(state, colors);
    return batch.liveCount;
  }
}
