package dev.fathom.internal.pipeline;

import static dev.fathom.spec.RasterRegisters.VERTEX_FORMAT;
import static dev.fathom.spec.RopRegisters.DEPTH_CONTROL;
import static dev.fathom.spec.SurfaceRegisters.SURFACE_SIZE;
import static dev.fathom.spec.TextureRegisters.FOG_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_CONTROL;

import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.raster.RasterState;
import dev.fathom.internal.rop.RenderTarget;
import dev.fathom.internal.rop.RopState;
import dev.fathom.internal.state.RegisterValues;
import dev.fathom.internal.texture.Fog;
import dev.fathom.internal.texture.Stage;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.Parameters;
import dev.fathom.spec.Register;
import dev.fathom.spec.RegisterArray;
import dev.fathom.spec.RegisterBlock;
import dev.fathom.spec.RegisterMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes each unit's registers when they have changed and are next needed. */
final class StateDecoder {
  private static final int FIRST_UNIT_OFFSET = TEXTURE_CONTROL.at(0).offset();

  private final RegisterValues registers;
  private final Memory memory;
  private final ChipDesign design;
  private final int maxTextureSize;
  private final @Nullable Stage[] stagesByUnit;
  private final List<DecodedStates<Stage>> knownStages = new ArrayList<>();
  private final DecodedStates<RopState> knownRops;
  private int staleUnits = -1;
  private Stage[] stages = new Stage[0];
  private @Nullable RenderTarget target;
  private @Nullable RasterState raster;
  private @Nullable RopState rop;
  private @Nullable Fog fog;
  private @Nullable DrawState drawState;

  StateDecoder(RegisterValues registers, Memory memory, ChipDesign design) {
    this.registers = registers;
    this.memory = memory;
    this.design = design;
    maxTextureSize = design.get(Parameters.TEXTURE_MAX_SIZE);
    stagesByUnit = new Stage[design.get(Parameters.TEXTURE_UNITS)];
    List<RegisterArray> perUnit = blockOf(FOG_CONTROL).arrays();
    for (int unit = 0; unit < stagesByUnit.length; unit++) {
      List<Register> own = new ArrayList<>();
      for (RegisterArray array : perUnit) {
        own.add(array.at(unit));
      }
      knownStages.add(new DecodedStates<>(registers, own));
    }
    List<Register> ropInputs = new ArrayList<>(blockOf(DEPTH_CONTROL).singles());
    ropInputs.addAll(blockOf(SURFACE_SIZE).singles());
    knownRops = new DecodedStates<>(registers, ropInputs);
  }

  private static RegisterBlock blockOf(Register register) {
    for (RegisterBlock block : RegisterMap.blocks()) {
      if (block.singles().contains(register)) {
        return block;
      }
    }
    throw new IllegalArgumentException(register.name() + " is in no block");
  }

  /** The register map keeps each unit's registers together, in this order. */
  void changed(int offset) {
    drawState = null;
    if (offset >= FIRST_UNIT_OFFSET) {
      staleUnits |= 1 << ((offset - FIRST_UNIT_OFFSET) / TEXTURE_CONTROL.strideBytes());
    } else if (offset >= FOG_CONTROL.offset()) {
      fog = null;
    } else if (offset >= DEPTH_CONTROL.offset()) {
      rop = null;
    } else if (offset >= VERTEX_FORMAT.offset()) {
      raster = null;
    } else {
      target = null;
      raster = null;
      rop = null;
    }
  }

  RenderTarget target() {
    if (target == null) {
      target = RenderTarget.decode(registers, memory);
    }
    return target;
  }

  RasterState raster() {
    if (raster == null) {
      raster = new RasterState(registers);
    }
    return raster;
  }

  DrawState drawState() {
    if (drawState == null) {
      if (rop == null) {
        RopState known = knownRops.find();
        rop = known != null ? known : knownRops.keep(new RopState(registers, target(), design));
      }
      if (fog == null) {
        fog = Fog.decode(registers);
      }
      drawState = new DrawState(raster(), stages(), fog, rop);
    }
    return drawState;
  }

  private Stage[] stages() {
    if (staleUnits != 0) {
      List<Stage> enabled = new ArrayList<>();
      for (int unit = 0; unit < stagesByUnit.length; unit++) {
        if ((staleUnits >> unit & 1) != 0) {
          stagesByUnit[unit] = stage(unit);
        }
        Stage stage = stagesByUnit[unit];
        if (stage != null) {
          enabled.add(stage);
        }
      }
      stages = enabled.toArray(new Stage[0]);
      staleUnits = 0;
    }
    return stages;
  }

  private @Nullable Stage stage(int unit) {
    Stage known = knownStages.get(unit).find();
    if (known != null) {
      known.bindAgain();
      return known;
    }
    Stage decoded = Stage.decode(registers, unit, memory, maxTextureSize);
    return decoded == null ? null : knownStages.get(unit).keep(decoded);
  }
}
