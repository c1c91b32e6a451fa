package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.Attributes;
import dev.fathom.internal.fragment.ColorKernel;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.spec.CombineOperation;
import dev.fathom.spec.CombineSource;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Applies each stage's combiner functions in turn to a batch's colours. */
final class Combiner {
  private final ColorKernel kernel;
  private final Attributes attributes;
  private final int[] primary = new int[FragmentBatch.FRAGMENTS];
  private final int[][] texels;
  private final int[][] arguments = new int[3][FragmentBatch.FRAGMENTS];
  private final int[] product = new int[FragmentBatch.FRAGMENTS];
  private final int[] alphaResult = new int[FragmentBatch.FRAGMENTS];

  /** Stages write these in turn, so that one can read the last one's result. */
  private final int[][] results = new int[2][FragmentBatch.FRAGMENTS];

  /** Null before the first stage. */
  private int @Nullable [] previous;

  private boolean hasPrimary;
  private int enabledUnits;
  private int lanes;

  /**
   * @param texels each unit's filtered texels, by unit
   */
  Combiner(ColorKernel kernel, Attributes attributes, int[][] texels) {
    this.kernel = kernel;
    this.attributes = attributes;
    this.texels = texels;
  }

  /** Returns the array that holds the last stage's result. */
  int[] combine(Stage[] stages, int lanes) {
    this.lanes = lanes;
    previous = null;
    hasPrimary = false;
    enabledUnits = 0;
    for (Stage stage : stages) {
      enabledUnits |= 1 << stage.unit;
    }
    for (int i = 0; i < stages.length; i++) {
      Stage stage = stages[i];
      if (previous == null && attributes.isWhite() && stage.modulatesPrevious) {
        previous = texels[stage.unit];
      } else {
        int[] out = results[i & 1];
        apply(stage, stage.color, out);
        if (stage.alpha != null) {
          apply(stage, stage.alpha, alphaResult);
          kernel.join(out, alphaResult, out, 0, lanes);
        }
        previous = out;
      }
    }
    return previous();
  }

  private int[] previous() {
    return previous != null ? previous : primary();
  }

  /** Many draws never read the primary colour, so it is interpolated on demand. */
  private int[] primary() {
    if (!hasPrimary) {
      hasPrimary = true;
      attributes.primaryColor(primary);
    }
    return primary;
  }

  private void apply(Stage stage, CombineFunction function, int[] out) {
    CombineOperation operation = function.operation();
    int[] a = argument(stage, function, 0);
    int[] b = operation.argumentCount() > 1 ? argument(stage, function, 1) : a;
    int[] c = operation.argumentCount() > 2 ? argument(stage, function, 2) : a;
    if (function.shift() > 0) {
      // Doubling would double the rounding error of the 8-bit kernels.
      WideCombine.apply(function, a, b, c, out, lanes);
      return;
    }
    switch (operation) {
      case REPLACE -> System.arraycopy(a, 0, out, 0, lanes);
      case MODULATE -> kernel.multiply(a, b, out, 0, lanes);
      case ADD -> kernel.add(a, b, out, 0, lanes);
      case SUBTRACT -> kernel.subtract(a, b, out, 0, lanes);
      case INTERPOLATE -> {
        kernel.select(c, /* alpha= */ false, /* invert= */ true, product, 0, lanes);
        kernel.multiply(b, product, product, 0, lanes);
        kernel.multiply(a, c, out, 0, lanes);
        kernel.add(out, product, out, 0, lanes);
      }
      case ADD_SIGNED, DOT3, DOT3_RGBA -> WideCombine.apply(function, a, b, c, out, lanes);
    }
  }

  private int[] argument(Stage stage, CombineFunction function, int index) {
    CombineFunction.Argument argument = function.arguments().get(index);
    int[] scratch = arguments[index];
    int[] source = source(stage, argument.source(), scratch);
    if (!argument.alpha() && !argument.inverted()) {
      return source;
    }
    kernel.select(source, argument.alpha(), argument.inverted(), scratch, 0, lanes);
    return scratch;
  }

  private int[] source(Stage stage, CombineSource source, int[] scratch) {
    return switch (source) {
      case PREVIOUS -> previous();
      case PRIMARY -> primary();
      case TEXTURE -> texels[stage.unit];
      case CONSTANT -> filled(scratch, stage.constant);
      case ZERO -> filled(scratch, 0);
      case TEXTURE0, TEXTURE1, TEXTURE2, TEXTURE3, TEXTURE4, TEXTURE5, TEXTURE6, TEXTURE7 -> {
        int unit = source.code() - CombineSource.TEXTURE0.code();
        yield (enabledUnits >> unit & 1) != 0 ? texels[unit] : filled(scratch, 0);
      }
    };
  }

  private int[] filled(int[] scratch, int color) {
    Arrays.fill(scratch, 0, lanes, color);
    return scratch;
  }
}
