package dev.fathom.internal.texture;

import static dev.fathom.spec.TextureRegisters.COMBINE_OPERAND_A;
import static dev.fathom.spec.TextureRegisters.COMBINE_OPERAND_B;
import static dev.fathom.spec.TextureRegisters.COMBINE_OPERAND_C;
import static dev.fathom.spec.TextureRegisters.COMBINE_OPERATION;
import static dev.fathom.spec.TextureRegisters.COMBINE_SHIFT;
import static dev.fathom.spec.TextureRegisters.COMBINE_SOURCE_A;
import static dev.fathom.spec.TextureRegisters.COMBINE_SOURCE_B;
import static dev.fathom.spec.TextureRegisters.COMBINE_SOURCE_C;

import dev.fathom.spec.CombineOperand;
import dev.fathom.spec.CombineOperation;
import dev.fathom.spec.CombineSource;
import java.util.List;

/** One combiner register, decoded. Arguments that the operation does not read are left out. */
record CombineFunction(CombineOperation operation, int shift, List<Argument> arguments) {
  /** A source, or its alpha, or one minus either. */
  record Argument(CombineSource source, boolean alpha, boolean inverted) {
    static Argument of(CombineSource source, CombineOperand operand) {
      return switch (operand) {
        case COLOR -> new Argument(source, false, false);
        case ONE_MINUS_COLOR -> new Argument(source, false, true);
        case ALPHA -> new Argument(source, true, false);
        case ONE_MINUS_ALPHA -> new Argument(source, true, true);
      };
    }
  }

  static CombineFunction decode(int word) {
    CombineOperation operation = COMBINE_OPERATION.decode(word);
    Argument a = Argument.of(COMBINE_SOURCE_A.decode(word), COMBINE_OPERAND_A.decode(word));
    Argument b = Argument.of(COMBINE_SOURCE_B.decode(word), COMBINE_OPERAND_B.decode(word));
    Argument c = Argument.of(COMBINE_SOURCE_C.decode(word), COMBINE_OPERAND_C.decode(word));
    List<Argument> arguments =
        switch (operation.argumentCount()) {
          case 1 -> List.of(a);
          case 2 -> List.of(a, b);
          default -> List.of(a, b, c);
        };
    return new CombineFunction(operation, COMBINE_SHIFT.decode(word), arguments);
  }

  /** Whether this is the plain product of the texel and the previous colour. */
  boolean modulatesPrevious() {
    return operation == CombineOperation.MODULATE
        && shift == 0
        && takes(CombineSource.TEXTURE)
        && takes(CombineSource.PREVIOUS);
  }

  private boolean takes(CombineSource source) {
    for (Argument argument : arguments) {
      if (argument.source() == source && !argument.alpha() && !argument.inverted()) {
        return true;
      }
    }
    return false;
  }

  /** Whether applying this to all four channels also gives the other function's alpha. */
  boolean givesAlphaOf(CombineFunction other) {
    if (operation == CombineOperation.DOT3_RGBA) {
      return true;
    }
    if (operation != other.operation
        || operation == CombineOperation.DOT3
        || shift != other.shift) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Argument mine = arguments.get(i);
      Argument theirs = other.arguments.get(i);
      if (mine.source() != theirs.source() || mine.inverted() != theirs.inverted()) {
        return false;
      }
    }
    return true;
  }
}
