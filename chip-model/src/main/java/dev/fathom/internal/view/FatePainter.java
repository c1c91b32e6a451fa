package dev.fathom.internal.view;

import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.rop.Verdicts;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Counts what became of each pixel's fragments in one frame, and paints the counts. */
final class FatePainter {
  private static final List<Fate> FATES = List.of(Fate.values());

  /** The least count of each colour of the overdraw view. */
  private static final int[] STEPS = {0, 1, 2, 3, 4, 6, 8, 12, 16};

  private static final int[] HEAT = {
    0xff000000,
    0xff1f2a66,
    0xff2f62b8,
    0xff35a7b0,
    0xff62c462,
    0xffe8d84a,
    0xfff29436,
    0xffe04438,
    0xffffe9f0
  };
  private static final int NONE_LOST = 0xff55585e;

  private final Map<Fate, PixelCounts> counts = new EnumMap<>(Fate.class);

  FatePainter() {
    FATES.forEach(fate -> counts.put(fate, new PixelCounts()));
  }

  void add(FragmentBatch batch, Verdicts verdicts) {
    counts.forEach(
        (fate, pixels) -> {
          for (int block = 0; block < batch.blockCount; block++) {
            pixels.add(batch.x(block), batch.y(block), fate.lanes(batch, verdicts, block));
          }
        });
  }

  Painting overdraw(int width, int height) {
    Legend legend = new Legend("Overdraw: fragments made for each pixel");
    for (int i = 0; i < STEPS.length; i++) {
      String upTo =
          i + 1 == STEPS.length ? "+" : STEPS[i + 1] - STEPS[i] > 1 ? "-" + (STEPS[i + 1] - 1) : "";
      legend.add(HEAT[i], STEPS[i] + upTo);
    }
    return legend.below(
        width,
        height,
        (x, y) -> {
          int found =
              Arrays.binarySearch(STEPS, FATES.stream().mapToInt(fate -> count(fate, x, y)).sum());
          return HEAT[found >= 0 ? found : -found - 2];
        });
  }

  Painting earlyZ(int width, int height) {
    return new Legend("Early-Z: where most lost fragments ended")
        .add(BufferPainter.BLACK, "not drawn")
        .add(colorOf(Fate.PASSED), "none lost")
        .add(colorOf(Fate.TILE_REJECTED), "tile reject")
        .add(colorOf(Fate.EARLY_REJECTED), "early test")
        .add(colorOf(Fate.ALPHA_REJECTED), "alpha test")
        .add(colorOf(Fate.LATE_REJECTED), "late test")
        .below(width, height, this::earlyZColor);
  }

  private int earlyZColor(int x, int y) {
    int color = count(Fate.PASSED, x, y) > 0 ? NONE_LOST : BufferPainter.BLACK;
    int most = 1;
    for (Fate fate : FATES) {
      // A tie goes to the dearer loss.
      if (fate != Fate.PASSED && count(fate, x, y) >= most) {
        most = count(fate, x, y);
        color = colorOf(fate);
      }
    }
    return color;
  }

  private static int colorOf(Fate fate) {
    return switch (fate) {
      case TILE_REJECTED -> 0xff3f7fe0;
      case EARLY_REJECTED -> 0xff6fd6c0;
      case ALPHA_REJECTED -> 0xfff0d24a;
      case LATE_REJECTED -> 0xffe5483c;
      case PASSED -> NONE_LOST;
    };
  }

  private int count(Fate fate, int x, int y) {
    return Objects.requireNonNull(counts.get(fate)).get(x, y);
  }
}
