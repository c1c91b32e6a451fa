package dev.fathom.internal.pipeline;

import static dev.fathom.spec.TextureRegisters.TEXTURE_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_ENABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.rop.RenderTarget;
import dev.fathom.internal.rop.RopState;
import dev.fathom.internal.state.RegisterValues;
import dev.fathom.internal.texture.Stage;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.Register;
import dev.fathom.spec.RopRegisters;
import dev.fathom.spec.SurfaceRegisters;
import dev.fathom.spec.TextureRegisters;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A kept state must be given again for the same registers, and never for others. */
class StateDecoderTest {
  private final Map<Register, Integer> values = new HashMap<>();
  private final RegisterValues registers = key -> values.getOrDefault(key, key.resetValue());
  private final Memory memory = new Memory("video memory", 1 << 20);
  private final ChipDesign design = ChipDesign.defaults();
  private final StateDecoder decoder = new StateDecoder(registers, memory, design);

  @BeforeEach
  void enableEverything() {
    turnOn(SurfaceRegisters.SURFACE_FORMAT, SurfaceRegisters.DEPTH_PRESENT.mask());
    turnOn(RopRegisters.DEPTH_CONTROL, RopRegisters.DEPTH_ENABLE.mask());
    turnOn(RopRegisters.STENCIL_CONTROL, RopRegisters.STENCIL_ENABLE.mask());
    turnOn(RopRegisters.ALPHA_CONTROL, RopRegisters.ALPHA_ENABLE.mask());
    turnOn(RopRegisters.BLEND_CONTROL, RopRegisters.BLEND_ENABLE.mask());
    turnOn(TEXTURE_CONTROL.at(1), TEXTURE_ENABLE.mask());
    turnOn(
        TextureRegisters.TEXTURE_SIZE.at(1),
        TextureRegisters.TEXTURE_WIDTH.encode(4) | TextureRegisters.TEXTURE_HEIGHT.encode(4));
    turnOn(TextureRegisters.TEXTURE_LEVELS.at(1), TextureRegisters.TEXTURE_LEVEL_COUNT.encode(1));
  }

  @Test
  void theRopsStateFollowsEveryRegisterThatItReads() {
    assertFollows(
        spy -> new RopState(spy, RenderTarget.decode(spy, memory), design),
        () -> decoder.drawState().rop());
  }

  @Test
  void aStageFollowsEveryRegisterThatItReads() {
    assertFollows(spy -> Stage.decode(spy, 1, memory, 256), () -> decoder.drawState().stages()[0]);
  }

  private void assertFollows(Consumer<RegisterValues> decode, Supplier<Object> state) {
    Set<Register> read = new LinkedHashSet<>();
    decode.accept(
        register -> {
          read.add(register);
          return registers.get(register);
        });
    assertThat(read).hasSizeGreaterThan(8);
    Object first = state.get();
    for (Register register : read) {
      int before = registers.get(register);
      set(register, before ^ harmlessBit(register));
      assertThat(state.get()).as(register.name()).isNotSameAs(first);
      set(register, before);
      assertThat(state.get()).as(register.name()).isSameAs(first);
    }
  }

  /** One that leaves an address aligned, and otherwise lies in no field if there is such a bit. */
  private static int harmlessBit(Register register) {
    int unused = Integer.highestOneBit(~register.definedBits());
    return register.name().contains("ADDRESS") || unused == 0 ? 1 << 12 : unused;
  }

  private void turnOn(Register register, int bits) {
    set(register, registers.get(register) | bits);
  }

  private void set(Register register, int value) {
    values.put(register, value);
    decoder.changed(register.offset());
  }
}
