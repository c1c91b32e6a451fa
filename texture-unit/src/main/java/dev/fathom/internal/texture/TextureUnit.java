package dev.fathom.internal.texture;

import dev.fathom.internal.fragment.Attributes;
import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.ColorKernel;
import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.memory.Memory;
import dev.fathom.spec.FogMode;
import dev.fathom.spec.TextureFilter;
import dev.fathom.spec.TextureRegisters;
import dev.fathom.spec.TextureTarget;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the interpolated attributes of a batch's live blocks into colours. */
public final class TextureUnit {
  private static final int R = 2;
  private static final int Q = 3;

  private final FragmentBatch batch;
  private final Attributes attributes;
  private final ColorKernel kernel;
  private final ScalarSampler scalarSampler;
  private final @Nullable VectorSampler vectorSampler;
  private final TextureCopies copies;
  private final Combiner combiner;
  private final Lookups lookups = new Lookups();
  private final int[][] texels =
      new int[TextureRegisters.MAX_TEXTURE_UNITS][Lookups.MOST * Block.LANES];
  private final int[] other = new int[FragmentBatch.FRAGMENTS];
  private final int[] weights = new int[FragmentBatch.FRAGMENTS];
  private final float[] scalars = new float[FragmentBatch.FRAGMENTS];
  private final @Nullable VectorLevelOfDetail vectorLod;

  /** Null if nobody wants them. */
  private final @Nullable Footprints footprints;

  /** The look-ups of every fragment, and by live number those in second levels. */
  private int firstSamples;

  private final int[] secondSamples = new int[FragmentBatch.BLOCKS];

  private int fragmentCount;
  private boolean texturesChange;
  private int sampleCount;

  public TextureUnit(
      Memory memory,
      TextureCopies copies,
      boolean vector,
      boolean recordFootprints,
      FragmentBatch batch,
      Attributes attributes) {
    this.batch = batch;
    this.attributes = attributes;
    kernel = ColorKernel.create(vector);
    this.copies = copies;
    scalarSampler = new ScalarSampler(memory);
    vectorSampler = vector ? new VectorSampler() : null;
    combiner = new Combiner(kernel, attributes, texels);
    vectorLod = vector ? new VectorLevelOfDetail() : null;
    footprints = recordFootprints ? new Footprints(vector) : null;
  }

  /** Says whether the next draws may write to their own textures, so that no copy will do. */
  public void prepare(boolean texturesChange) {
    this.texturesChange = texturesChange;
  }

  /** Returns the colours, by live block and lane, in an array that the caller may change. */
  public int[] shade(Stage[] stages, Fog fog) {
    Arrays.fill(secondSamples, 0);
    firstSamples = 0;
    sampleCount = 0;
    fragmentCount = Block.countLanes(batch.shaded, batch.liveCount);
    if (footprints != null) {
      footprints.reset();
    }
    for (Stage stage : stages) {
      sample(stage);
    }
    int[] colors = combiner.combine(stages, batch.liveLanes());
    if (attributes.hasSpecularColor()) {
      addSpecular(colors);
    }
    if (fog.mode() != FogMode.NONE) {
      addFog(fog, colors);
    }
    return colors;
  }

  /** How many look-ups each fragment of a live block took in the last {@link #shade}. */
  public int samplesPerFragment(int live) {
    return firstSamples + secondSamples[live];
  }

  /** How many look-ups all the fragments took in the last {@link #shade}. */
  public int sampleCount() {
    return sampleCount;
  }

  /** How many fragments the last {@link #shade} had. */
  public int fragmentCount() {
    return fragmentCount;
  }

  /** What the last {@link #shade} read, if footprints are recorded. */
  public Footprints footprints() {
    return Objects.requireNonNull(footprints);
  }

  private void sample(Stage stage) {
    Texture texture = stage.texture;
    int[] out = texels[stage.unit];
    fetchCoordinates(stage);
    int finestLevel = 0;
    if (vectorLod != null && texture.isCommon) {
      finestLevel = vectorLod.choose(texture, batch, lookups);
    } else {
      LevelOfDetail.choose(texture, batch, lookups);
    }
    boolean twoSlices =
        texture.layout.target() == TextureTarget.VOLUME && texture.minify == TextureFilter.LINEAR;
    countSamples(twoSlices ? 2 : 1);
    if (footprints != null) {
      footprints.beginStage(batch.liveCount, lookups);
    }
    filter(texture, finestLevel, out);
    kernel.mixBlocks(out, lookups.live, lookups.weight, batch.liveCount, lookups.count);
  }

  private void countSamples(int perLookup) {
    int fragments = fragmentCount;
    for (int second = batch.liveCount; second < lookups.count; second++) {
      int live = lookups.live[second];
      secondSamples[live] += perLookup;
      fragments += Integer.bitCount(batch.shaded[live]);
    }
    firstSamples += perLookup;
    sampleCount += fragments * perLookup;
  }

  private void filter(Texture texture, int finestLevel, int[] out) {
    if (vectorSampler != null && texture.isCommon && !texturesChange) {
      byte[] copied = copies.texels(texture, finestLevel, lookups.count);
      if (copied != null) {
        vectorSampler.sample(texture, copies.of(texture), copied, batch, lookups, out, footprints);
        return;
      }
    }
    scalarSampler.sample(texture, batch, lookups, out, footprints);
  }

  private void fetchCoordinates(Stage stage) {
    attributes.textureCoordinates(stage.unit, lookups.s, lookups.t);
    if (stage.texture.usesR()) {
      attributes.textureCoordinate(stage.unit, R, lookups.r);
    }
    if (attributes.isProjective(stage.unit)
        && stage.texture.layout.target() != TextureTarget.CUBE) {
      attributes.textureCoordinate(stage.unit, Q, scalars);
      divideByQ(lookups.s);
      divideByQ(lookups.t);
      if (stage.texture.usesR()) {
        divideByQ(lookups.r);
      }
    }
  }

  private void divideByQ(float[] coordinates) {
    for (int i = 0; i < batch.liveLanes(); i++) {
      coordinates[i] /= scalars[i];
    }
  }

  private void addSpecular(int[] colors) {
    attributes.specularColor(other);
    kernel.add(colors, other, other, 0, batch.liveLanes());
    kernel.join(other, colors, colors, 0, batch.liveLanes());
  }

  private void addFog(Fog fog, int[] colors) {
    int lanes = batch.liveLanes();
    attributes.fogCoordinate(scalars);
    for (int i = 0; i < lanes; i++) {
      weights[i] = fog.weight(scalars[i]);
    }
    Arrays.fill(other, 0, lanes, fog.color());
    kernel.mix(other, colors, weights, other, 0, lanes);
    kernel.join(other, colors, colors, 0, lanes);
  }
}
