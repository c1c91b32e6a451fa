package dev.fathom.internal.pipeline;

import dev.fathom.internal.state.RegisterValues;
import dev.fathom.spec.Register;
import java.util.Arrays;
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
  private final Map<Words, T> known = new HashMap<>();
  private final Words present;

  /**
   * @param registers all that the state is decoded from
   */
  DecodedStates(RegisterValues values, List<Register> registers) {
    this.values = values;
    this.registers = registers.toArray(new Register[0]);
    present = new Words(new int[registers.size()]);
  }

  /** The state that was kept for the registers' present values, if any. */
  @Nullable T find() {
    for (int i = 0; i < registers.length; i++) {
      present.words[i] = values.get(registers[i]);
    }
    return known.get(present);
  }

  /** Keeps the state that the last {@link #find} lacked, and returns it. */
  T keep(T state) {
    if (known.size() == MOST) {
      known.clear();
    }
    known.put(new Words(present.words.clone()), state);
    return state;
  }

  private static final class Words {
    final int[] words;

    Words(int[] words) {
      this.words = words;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Words that && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(words);
    }
  }
}
