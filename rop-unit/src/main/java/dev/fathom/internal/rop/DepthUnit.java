package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.DepthPlane;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.StencilOperation;

/**
 * The stencil and depth tests. The early and the late test are the same code, and share one
 * comparator.
 */
final class DepthUnit {
  private final RopOptions options;
  private final RopKernel kernel;
  private final TileRanges tiles;
  private final FragmentBatch batch;
  private final Verdicts verdicts;
  private final BlockPort port;
  private PixelFormat format = PixelFormat.DEPTH24_STENCIL8;
  private int depthBits;

  DepthUnit(
      RopOptions options,
      RopKernel kernel,
      Memory memory,
      TileRanges tiles,
      FragmentBatch batch,
      Verdicts verdicts) {
    this.options = options;
    this.kernel = kernel;
    this.tiles = tiles;
    this.batch = batch;
    this.verdicts = verdicts;
    this.port = new BlockPort(memory);
  }

  void bind(Surface depth) {
    port.bind(depth);
    format = depth.format();
    depthBits = format.maxDepth();
  }

  /** Rejects by tile and tests before texturing, as far as the plan allows. */
  void early(RopState state) {
    EarlyDepthPlan plan = state.plan;
    CompareFunction function = state.depth.function();
    boolean tests = plan.testsDepthEarly || plan.testsStencilEarly;
    for (int block = 0; block < batch.blockCount; block++) {
      if (options.keepMet()) {
        remember(block, Block.FULL);
      }
      if (plan.rejectsTiles && tileRejects(function, block)) {
        verdicts.afterTile[block] = 0;
        batch.mask[block] = 0;
      } else if (tests) {
        batch.mask[block] =
            test(state, block, plan.testsStencilEarly, plan.testsDepthEarly, plan.writesEarly);
      }
    }
  }

  /** Whether hierarchical Z shows that every fragment of a block would fail. */
  boolean tileRejects(CompareFunction function, int block) {
    int x = batch.x(block);
    int y = batch.y(block);
    DepthPlane plane = batch.depthPlane(block);
    int first = plane.at(x, y);
    return tiles.rejects(
        function, plane.blockMin(first), plane.blockMax(first), x, y, port, kernel);
  }

  /** Tests and writes in OpenGL's place, after the alpha test. */
  void late(RopState state) {
    for (int live = 0; live < batch.liveCount; live++) {
      int block = batch.live[live];
      if (options.keepMet()) {
        remember(block, batch.shaded[live]);
      }
      if (batch.mask[block] != 0) {
        int passed =
            test(state, block, state.stencil.enabled(), state.depth.enabled(), /* write= */ true);
        verdicts.lateRejected += Integer.bitCount(batch.mask[block] & ~passed);
        batch.mask[block] = passed;
      }
    }
  }

  /** Notes what the buffer holds under a draw that does not test it. */
  void rememberAll() {
    for (int block = 0; block < batch.blockCount; block++) {
      remember(block, Block.FULL);
    }
  }

  private void remember(int block, int lanes) {
    int at = port.open(batch.x(block), batch.y(block));
    kernel.merge(port.pixels, at, verdicts.met, block * Block.LANES, lanes, -1);
  }

  private int test(
      RopState state, int block, boolean testStencil, boolean testDepth, boolean write) {
    int at = port.open(batch.x(block), batch.y(block));
    int[] stored = port.pixels;
    int from = block * Block.LANES;
    int incoming = batch.mask[block];
    int afterStencil =
        testStencil ? incoming & compareStencil(state.stencil, stored, at) : incoming;
    int passed =
        testDepth
            ? afterStencil
                & kernel.compareDepth(state.depth.function(), batch.depth, from, stored, at)
            : afterStencil;
    if (!write) {
      return passed;
    }
    int written = 0;
    if (testStencil) {
      StencilTest stencil = state.stencil;
      written |= update(stencil, stencil.onFail(), at, incoming & ~afterStencil);
      written |= update(stencil, stencil.onDepthFail(), at, afterStencil & ~passed);
      written |= update(stencil, stencil.onPass(), at, passed);
    }
    if (state.depth.writes() && passed != 0) {
      kernel.merge(batch.depth, from, stored, at, passed, depthBits);
      tiles.markWritten(batch.x(block), batch.y(block));
      written |= passed;
    }
    if (written != 0) {
      verdicts.depthQuarters[block] = commit(at);
    }
    return passed;
  }

  /**
   * Writes some bits of some lanes of a block, for a clear. Returns the block's size in quarters.
   */
  int fill(int x, int y, int lanes, int[] pixels, int bits) {
    int at = port.open(x, y);
    kernel.merge(pixels, 0, port.pixels, at, lanes, bits);
    tiles.markWritten(x, y);
    return commit(at);
  }

  /** Notes that a row of blocks was given one value, and returns each one's size in quarters. */
  int noteFlat(int left, int y, int width) {
    for (int x = left; x < left + width; x += Block.SIDE) {
      tiles.markWritten(x, y);
    }
    return options.sizeBlocks() ? DepthCompression.FLAT_QUARTERS : DepthCompression.PLAIN_QUARTERS;
  }

  /** Whether every pixel of a block has one value. */
  boolean holdsOnly(int x, int y, int pixel) {
    int at = port.open(x, y);
    int differences = 0;
    for (int lane = 0; lane < Block.LANES; lane++) {
      differences |= port.pixels[at + lane] ^ pixel;
    }
    return differences == 0;
  }

  private int commit(int at) {
    port.commit();
    return options.sizeBlocks()
        ? DepthCompression.quarters(format, port.pixels, at, kernel)
        : DepthCompression.PLAIN_QUARTERS;
  }

  private int compareStencil(StencilTest stencil, int[] stored, int at) {
    // The kernel has the stored value on the left, and OpenGL the reference.
    CompareFunction mirrored =
        switch (stencil.function()) {
          case LESS -> CompareFunction.GREATER;
          case LEQUAL -> CompareFunction.GEQUAL;
          case GREATER -> CompareFunction.LESS;
          case GEQUAL -> CompareFunction.LEQUAL;
          case NEVER, EQUAL, NOTEQUAL, ALWAYS -> stencil.function();
        };
    return kernel.compareTopByte(
        mirrored, stored, at, stencil.compareMask(), stencil.reference() & stencil.compareMask());
  }

  /** Returns the lanes that were written. */
  private int update(StencilTest stencil, StencilOperation operation, int at, int lanes) {
    if (lanes == 0 || !stencil.writes(operation)) {
      return 0;
    }
    kernel.updateStencil(
        operation, stencil.reference(), stencil.writeMask(), port.pixels, at, lanes);
    return lanes;
  }
}
