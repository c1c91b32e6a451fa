package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.ColorKernel;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.fragment.Rgba;
import dev.fathom.internal.memory.Memory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ROP as the pipeline sees it: one step before texturing, one after, and clears. */
public final class Rop {
  private final RopOptions options;
  private final RopKernel kernel;
  private final FragmentBatch batch;
  private final Verdicts verdicts = new Verdicts();
  private final DepthUnit depthUnit;
  private final @Nullable QuickDepthTest quickTest;
  private final ColorWriter colorWriter;
  private final StripClear strips;
  private final Runnable interpolateDepth;
  private final int[] clearColor = new int[Block.LANES];
  private final int[] clearDepth = new int[Block.LANES];

  /**
   * @param interpolateDepth fills the batch's depths
   */
  public Rop(
      RopOptions options,
      Memory memory,
      TileRanges tiles,
      FragmentBatch batch,
      Runnable interpolateDepth) {
    this.interpolateDepth = interpolateDepth;
    this.options = options;
    this.batch = batch;
    kernel = RopKernel.create(options.vector());
    depthUnit = new DepthUnit(options, kernel, memory, tiles, batch, verdicts);
    quickTest =
        options.vector() && !options.keepMet()
            ? new QuickDepthTest(options, kernel, memory, tiles, batch, verdicts, depthUnit)
            : null;
    colorWriter = new ColorWriter(kernel, ColorKernel.create(options.vector()), memory, batch);
    strips = new StripClear(memory);
  }

  /** Must come before any work on a target. */
  public void bind(RenderTarget target) {
    colorWriter.bind(target.color());
    if (target.depth() != null) {
      depthUnit.bind(target.depth());
      if (quickTest != null) {
        quickTest.bind(target.depth());
      }
    }
  }

  public Verdicts verdicts() {
    return verdicts;
  }

  /**
   * Gives the batch its masks, less the fragments that need no texturing, and numbers the live
   * blocks.
   */
  public void beforeTexturing(RopState state) {
    Arrays.fill(verdicts.depthQuarters, 0);
    verdicts.alphaRejected = 0;
    verdicts.lateRejected = 0;
    if (quickTest != null && quickTest.suits(state)) {
      quickTest.run(state);
      return;
    }
    System.arraycopy(batch.covered, 0, batch.mask, 0, batch.blockCount);
    System.arraycopy(batch.covered, 0, verdicts.afterTile, 0, batch.blockCount);
    if (state.depth.enabled() || options.keepMet()) {
      interpolateDepth.run();
    }
    if (state.usesDepthBuffer()) {
      depthUnit.early(state);
    } else if (options.keepMet() && state.target.depth() != null) {
      depthUnit.rememberAll();
    }
    System.arraycopy(batch.mask, 0, verdicts.afterEarly, 0, batch.blockCount);
    System.arraycopy(batch.mask, 0, verdicts.afterAlpha, 0, batch.blockCount);
    batch.selectLive();
  }

  /** Runs the remaining tests on the live blocks, and writes what passes. */
  public void afterTexturing(RopState state, int[] colors) {
    if (state.alpha.canKill()) {
      testAlpha(state.alpha, colors);
    }
    if (state.plan.testsLate) {
      depthUnit.late(state);
    }
    if (state.writesColor()) {
      colorWriter.write(state, colors);
    }
  }

  private void testAlpha(AlphaTest alpha, int[] colors) {
    for (int live = 0; live < batch.liveCount; live++) {
      int block = batch.live[live];
      int passed =
          kernel.compareTopByte(
              alpha.function(), colors, live * Block.LANES, Rgba.ONE, alpha.reference());
      verdicts.alphaRejected += Integer.bitCount(batch.mask[block] & ~passed);
      batch.mask[block] &= passed;
      verdicts.afterAlpha[block] = batch.mask[block];
    }
  }

  /** Must come before a clear's blocks. */
  public void beginClear(Clear clear) {
    Arrays.fill(clearColor, clear.colorPixel());
    Arrays.fill(clearDepth, clear.depthPixel());
  }

  /**
   * Clears some lanes of a block. Returns its depth's size as {@link Verdicts#depthQuarters} has
   * it.
   */
  public int clearBlock(Clear clear, int x, int y, int lanes) {
    if (clear.colorBits() != 0) {
      colorWriter.fill(x, y, lanes, clearColor, clear.colorBits());
    }
    return clear.depthBits() == 0 ? 0 : depthUnit.fill(x, y, lanes, clearDepth, clear.depthBits());
  }

  /**
   * Clears a {@link StripClear strip}, and returns the size of each block's depth as {@link
   * #clearBlock} does. If the blocks may differ it returns -1, and they must still be cleared one
   * by one.
   */
  public int clearStrip(Clear clear, int x, int y) {
    RenderTarget target = clear.target();
    if (target.overlapsItself()) {
      return -1;
    }
    if (clear.colorBits() != 0) {
      strips.fill(target.color(), x, y, clear.colorPixel(), clear.colorBits());
    }
    if (clear.depthBits() == 0 || target.depth() == null) {
      return 0;
    }
    boolean flat = strips.fill(target.depth(), x, y, clear.depthPixel(), clear.depthBits());
    return flat ? depthUnit.noteFlat(x, y, StripClear.WIDTH) : -1;
  }

  /** Whether every pixel of a block of the depth buffer has one value. */
  public boolean depthHoldsOnly(int x, int y, int pixel) {
    return depthUnit.holdsOnly(x, y, pixel);
  }
}
