package dev.fathom.internal.pipeline;

import dev.fathom.internal.state.RegisterValues;
import dev.fathom.spec.Register;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What some registers decoded to before. A program comes back to the same few states each frame.
 */
final class DecodedStates<T> {
  private static final int MOST = 1024;

  private final RegisterValues values;
  private final Register[] registers;
  private final Map<IntBuffer, T> known = new HashMap<>();
  private final IntBuffer present;

  /**
   * @param registers all that the state is decoded from
   */
  DecodedStates(RegisterValues values, List<Register> registers) {
    this.values = values;
    this.registers = registers.toArray(new Register[0]);
    present = IntBuffer.allocate(registers.size());
  }

  /** The state that was kept for the registers' present values, if any. */
  @Nullable T find() {
    for (int i = 0; i < registers.length; i++) {
      present.put(i, values.get(registers[i]));
    }
    return known.get(present);
  }

  /** Keeps the state that the last {@link #find} lacked, and returns it. */
  T keep(T state) {
    if (known.size() == MOST) {
      known.clear();
    }
    known.put(IntBuffer.wrap(present.array().clone()), state);
    return state;
  }
}
