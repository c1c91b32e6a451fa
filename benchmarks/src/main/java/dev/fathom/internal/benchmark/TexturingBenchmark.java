package dev.fathom.internal.benchmark;

import static dev.fathom.spec.TextureRegisters.TEXTURE_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_ENABLE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_HEIGHT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVELS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVEL_COUNT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MAGNIFY;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MINIFY;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MIPMAP;
import static dev.fathom.spec.TextureRegisters.TEXTURE_SIZE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WIDTH;

import dev.fathom.internal.fragment.FragmentBatch;
import dev.fathom.internal.raster.Interpolator;
import dev.fathom.internal.texture.Fog;
import dev.fathom.internal.texture.Stage;
import dev.fathom.internal.texture.TextureCopies;
import dev.fathom.internal.texture.TextureUnit;
import dev.fathom.spec.MipmapFilter;
import dev.fathom.spec.TextureFilter;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** Perspective-correct trilinear texturing that modulates a smooth colour, per fragment. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class TexturingBenchmark extends StageBenchmark {
  private Interpolator interpolator;
  private TextureUnit unit;
  private Stage[] stages;
  private Fog fog;

  @Setup
  public void prepare() {
    Rig rig = new Rig();
    rig.set(
        TEXTURE_CONTROL.at(0),
        TEXTURE_ENABLE.mask()
            | TEXTURE_MAGNIFY.encode(TextureFilter.LINEAR)
            | TEXTURE_MINIFY.encode(TextureFilter.LINEAR)
            | TEXTURE_MIPMAP.encode(MipmapFilter.LINEAR));
    rig.set(
        TEXTURE_SIZE.at(0), TEXTURE_WIDTH.encode(Rig.TEXELS) | TEXTURE_HEIGHT.encode(Rig.TEXELS));
    rig.set(TEXTURE_LEVELS.at(0), TEXTURE_LEVEL_COUNT.encode(9));
    FragmentBatch batch = new FragmentBatch();
    interpolator = rig.fill(batch, vector);
    unit =
        new TextureUnit(
            rig.memory,
            new TextureCopies(rig.memory),
            vector,
            /* recordFootprints= */ false,
            batch,
            interpolator);
    stages = new Stage[] {Objects.requireNonNull(Stage.decode(rig, 0, rig.memory, Rig.TEXELS))};
    fog = Fog.decode(rig);
  }

  @Benchmark
  @OperationsPerInvocation(FragmentBatch.FRAGMENTS)
  public int[] texturing() {
    interpolator.weigh();
    return unit.shade(stages, fog);
  }
}
