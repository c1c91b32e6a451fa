package dev.fathom.internal.view;

import static dev.fathom.spec.HostRegisters.EARLY_STENCIL_TEST;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import dev.fathom.internal.pipeline.FragmentProbe;
import dev.fathom.internal.rop.Clear;
import dev.fathom.internal.rop.RopState;
import dev.fathom.internal.rop.StencilTest;
import dev.fathom.internal.rop.Verdicts;
import dev.fathom.spec.EarlyDepthMode;
import dev.fathom.spec.PixelFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Follows one pixel, counted from the top left. Give it to a chip as an instrument, then ask for a
 * frame's history from that frame's observer.
 */
public final class PixelHistory implements FragmentProbe {

  private final int x;
  private final int y;
  private final int lane;
  private final List<String> rows = new ArrayList<>();
  private boolean anyFragment;
  private List<String> finished = List.of();

  public PixelHistory(int x, int y) {
    this.x = x;
    this.y = y;
    lane = y % Block.SIDE * Block.SIDE + x % Block.SIDE;
  }

  /** The lines that tell of the frame that has just ended. */
  public List<String> lines() {
    return finished;
  }

  @Override
  public void batch(Draw draw, FragmentBatch batch, Verdicts verdicts) {
    for (int block = 0; block < batch.blockCount; block++) {
      for (Fate fate : Fate.values()) {
        if (isHere(batch.x(block), batch.y(block), fate.lanes(batch, verdicts, block))) {
          int at = block * Block.LANES + lane;
          addFragment(draw, fate, batch.depth[at], verdicts.met[at]);
        }
      }
    }
  }

  @Override
  public void cleared(Clear clear, int blockX, int blockY, int lanes) {
    if (!isHere(blockX, blockY, lanes)) {
      return;
    }
    List<String> parts = new ArrayList<>();
    Surface depth = clear.target().depth();
    if (clear.colorBits() != 0) {
      parts.add("colour");
    }
    if (depth != null && (clear.depthBits() & depth.format().maxDepth()) != 0) {
      parts.add("depth to " + depthText(clear.depthPixel(), depth));
    }
    if (clear.depthBits() >>> StencilTest.SHIFT != 0) {
      parts.add("stencil to " + (clear.depthPixel() >>> StencilTest.SHIFT));
    }
    rows.add(row("-", "-", "-", "-", "-", "cleared " + String.join(", ", parts)));
  }

  @Override
  public void endFrame(Memory memory, Surface picture, @Nullable Surface depth) {
    List<String> lines = new ArrayList<>();
    if (x >= picture.width() || y >= picture.height()) {
      lines.add(
          "  The pixel is outside the frame, which is "
              + picture.width()
              + "x"
              + picture.height()
              + ".");
    } else {
      lines.add(row("draw", "call", "incoming", "test", "stored", "result"));
      lines.addAll(rows);
      if (!anyFragment) {
        lines.add(
            "  No fragment was made here: whatever should cover it was clipped, culled or"
                + " scissored.");
      }
      int rgba = picture.format().toRgba8(stored(memory, picture));
      String rest =
          depth != null && x < depth.width() && y < depth.height()
              ? depthAndStencil(stored(memory, depth), depth)
              : "";
      lines.add(
          String.format(Locale.ROOT, "  Ends as RGBA #%08x%s.", Integer.reverseBytes(rgba), rest));
    }
    finished = List.copyOf(lines);
    rows.clear();
    anyFragment = false;
  }

  private boolean isHere(int blockX, int blockY, int lanes) {
    return blockX == Block.start(x) && blockY == Block.start(y) && Block.has(lanes, lane);
  }

  private int stored(Memory memory, Surface surface) {
    return memory.pixel(surface.addressOf(x, y), surface.format().bytesPerPixel());
  }

  private void addFragment(Draw draw, Fate fate, int incoming, int met) {
    RopState state = draw.state();
    Surface depth = state.target().depth();
    anyFragment = true;
    rows.add(
        row(
            Integer.toString(draw.number()),
            Integer.toUnsignedString(draw.tag()),
            depth == null ? "-" : depthText(incoming, depth),
            state.depth().enabled() ? state.depth().function().name() : "off",
            depth == null ? "-" : depthText(met, depth),
            verdict(state, fate, met)));
  }

  private static String verdict(RopState state, Fate fate, int met) {
    return switch (fate) {
      case TILE_REJECTED -> "killed by hierarchical Z, with its tile";
      case EARLY_REJECTED ->
          "killed by the early "
              + failedTest(state.stencil(), EARLY_STENCIL_TEST.decode(state.plan().status()), met);
      case ALPHA_REJECTED ->
          "killed by the alpha test ("
              + state.alpha().function()
              + " "
              + state.alpha().reference()
              + " of 255)";
      case LATE_REJECTED ->
          "killed by the late " + failedTest(state.stencil(), /* stencilRan= */ true, met);
      case PASSED -> "passed" + stageOf(state.plan().mode()) + "; wrote " + writes(state);
    };
  }

  private static String failedTest(StencilTest stencil, boolean stencilRan, int met) {
    if (!stencilRan || stencil.passes(met)) {
      return "depth test";
    }
    return String.format(
        Locale.ROOT,
        "stencil test (%d %s %d, mask 0x%02x)",
        stencil.reference(),
        stencil.function(),
        met >>> StencilTest.SHIFT,
        stencil.compareMask());
  }

  private static String stageOf(EarlyDepthMode mode) {
    return switch (mode) {
      case IDLE -> " untested";
      case EARLY, EARLY_STENCIL, EARLY_READ_ONLY -> " the early test";
      case REJECT_THEN_LATE, LATE, LATE_BY_DESIGN -> " the late test";
    };
  }

  private static String writes(RopState state) {
    List<String> buffers = new ArrayList<>();
    if (state.writesColor()) {
      buffers.add("colour");
    }
    if (state.depth().writes()) {
      buffers.add("depth");
    }
    if (state.stencil().writes(state.stencil().onPass())) {
      buffers.add("stencil");
    }
    return buffers.isEmpty() ? "nothing" : String.join(", ", buffers);
  }

  private static String depthAndStencil(int pixel, Surface depth) {
    return ", depth "
        + depthText(pixel, depth)
        + (depth.format() == PixelFormat.DEPTH16
            ? ""
            : ", stencil " + (pixel >>> StencilTest.SHIFT));
  }

  /** Eight decimals tell any two 24-bit depths apart. */
  private static String depthText(int pixel, Surface depth) {
    int far = depth.format().maxDepth();
    return String.format(Locale.ROOT, "%.8f", (pixel & far) / (double) far);
  }

  private static String row(
      String draw, String call, String incoming, String test, String stored, String result) {
    return String.format(
        Locale.ROOT, "  %5s %9s  %10s  %-8s  %10s  %s", draw, call, incoming, test, stored, result);
  }
}
