package dev.fathom.internal.rop;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.ColorKernel;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import dev.fathom.spec.PixelFormat;
import java.util.Objects;

/** Writes a batch's surviving fragments to the colour buffer. */
final class ColorWriter {
  private static final int PENDING_SLOTS = 1024;

  private final RopKernel kernel;
  private final FragmentBatch batch;
  private final BlockPort port;
  private final Blender blender;
  private final int[] narrowed = new int[Block.LANES];

  /** The pixels that the run being gathered will write, by a hash of their block's position. */
  private final int[] pending = new int[PENDING_SLOTS];

  // By live number: the word at which a block starts if it has 32 bits a pixel, and the lanes to
  // write.
  private final int[] words = new int[FragmentBatch.BLOCKS];
  private final int[] masks = new int[FragmentBatch.BLOCKS];

  /** The same words, by block. */
  private final int[] located = new int[FragmentBatch.BLOCKS];

  private PixelFormat format = PixelFormat.RGBA8;

  ColorWriter(RopKernel kernel, ColorKernel colors, Memory memory, FragmentBatch batch) {
    this.kernel = kernel;
    this.batch = batch;
    this.port = new BlockPort(memory);
    this.blender = new Blender(colors);
  }

  void bind(Surface color) {
    port.bind(color);
    format = color.format();
  }

  void write(RopState state, int[] colors) {
    port.locate(kernel, batch, located);
    for (int live = 0; live < batch.liveCount; live++) {
      int block = batch.live[live];
      words[live] = located[block];
      masks[live] = batch.mask[block];
    }
    if (state.blend == null && state.logic == null) {
      store(state, colors, 0, batch.liveCount);
      return;
    }
    // Blocks are blended in runs, and a run ends where a fragment needs the result of one before
    // it.
    for (int first = 0; first < batch.liveCount; ) {
      int end = endOfRun(first);
      load(first, end);
      int from = first * Block.LANES;
      int to = end * Block.LANES;
      int[] result =
          state.logic != null
              ? blender.logic(state.logic, format, colors, from, to)
              : blender.blend(Objects.requireNonNull(state.blend), colors, from, to);
      store(state, result, first, end);
      first = end;
    }
  }

  /** Writes some bits of some lanes of a block, for a clear. */
  void fill(int x, int y, int lanes, int[] pixels, int bits) {
    int at = port.open(x, y);
    kernel.merge(pixels, 0, port.pixels, at, lanes, bits);
    port.commit();
  }

  /** The end of the longest run of live blocks in which no pixel comes twice. */
  private int endOfRun(int first) {
    if (batch.slot(batch.live[first]) == batch.slot(batch.live[batch.liveCount - 1])) {
      return batch.liveCount;
    }
    int end = first;
    for (; end < batch.liveCount; end++) {
      int slot = pendingSlot(end);
      if ((pending[slot] & masks[end]) != 0) {
        break;
      }
      pending[slot] |= masks[end];
    }
    for (int live = first; live < end; live++) {
      pending[pendingSlot(live)] = 0;
    }
    return end;
  }

  private int pendingSlot(int live) {
    return words[live] >> 4 & (PENDING_SLOTS - 1);
  }

  private void load(int first, int end) {
    if (format == PixelFormat.RGBA8) {
      kernel.gather(port.pixels, words, first, end, blender.destination);
      return;
    }
    for (int live = first; live < end; live++) {
      int at = port.openLocated(words[live]);
      for (int lane = 0; lane < Block.LANES; lane++) {
        blender.destination[live * Block.LANES + lane] =
            PixelFormat.RGB565.toRgba8(port.pixels[at + lane]);
      }
    }
  }

  private void store(RopState state, int[] colors, int first, int end) {
    if (format == PixelFormat.RGBA8) {
      kernel.scatter(colors, masks, first, end, state.colorBits, port.pixels, words);
      return;
    }
    for (int live = first; live < end; live++) {
      int block = batch.live[live];
      int from = live * Block.LANES;
      for (int lane = 0; lane < Block.LANES; lane++) {
        narrowed[lane] =
            state.dither
                ? Dither.toRgb565(colors[from + lane], lane)
                : PixelFormat.RGB565.fromRgba8(colors[from + lane]);
      }
      fill(batch.x(block), batch.y(block), batch.mask[block], narrowed, state.colorBits);
    }
  }
}
