package dev.fathom.internal.pipeline;

/** Decides when a chip goes over to the vector twins; see {@link ScalarStart}. */
final class TwinChoice {
  /** What a texture adds to the cost of a scalar fragment, as a number of plain ones. */
  private static final int TEXTURE_EFFORT = 4;

  private final PipelineOptions options;
  private long effort;
  private boolean decided;
  private boolean vector;

  TwinChoice(PipelineOptions options) {
    this.options = options;
    add(0, 0);
  }

  /** Counts pixels that are about to be drawn. */
  void add(long pixels, int textures) {
    if (!decided) {
      effort += pixels * (1 + TEXTURE_EFFORT * textures);
      decided = effort >= options.scalarEffort();
      vector = decided && options.vector().getAsBoolean();
    }
  }

  boolean vector() {
    return vector;
  }
}
