package dev.fathom.spec;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A 32-bit register at a byte offset. Bits outside its fields are reserved and read as zero. */
public record Register(
    String name, int offset, Access access, String description, List<Field> fields) {
  public Register {
    fields = List.copyOf(fields);
  }

  public int resetValue() {
    int word = 0;
    for (Field field : fields) {
      word |= field.resetBits() << field.lowBit();
    }
    return word;
  }

  /** The bits that belong to a field. */
  public int definedBits() {
    int mask = 0;
    for (Field field : fields) {
      mask |= field.mask();
    }
    return mask;
  }

  /** Written out because a record's own methods take many milliseconds to link at every start. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Register that
        && offset == that.offset
        && name.equals(that.name)
        && access == that.access
        && description.equals(that.description)
        && fields.equals(that.fields);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, offset);
  }
}
