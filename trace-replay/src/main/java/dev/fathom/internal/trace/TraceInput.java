package dev.fathom.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;

/** The primitives of the event stream, across chunk borders. A short read is an EOFException. */
final class TraceInput {
  private final Container container;
  private final Chunk chunk = new Chunk();
  private byte[] bytes = chunk.bytes;
  private int position;
  private int limit;

  TraceInput(Container container) {
    this.container = container;
  }

  boolean atEnd() throws IOException {
    return position == limit && !refill();
  }

  private boolean refill() throws IOException {
    boolean filled = container.fill(chunk);
    bytes = chunk.bytes;
    position = 0;
    limit = chunk.length;
    return filled;
  }

  private void require() throws IOException {
    if (!refill()) {
      throw new EOFException();
    }
  }

  int readByte() throws IOException {
    if (position == limit) {
      require();
    }
    return bytes[position++] & 0xFF;
  }

  /** Seven bits a byte, low bits first. */
  long readUnsigned() throws IOException {
    int first = readByte();
    return first < 0x80 ? first : readUnsignedTail(first & 0x7F);
  }

  private long readUnsignedTail(long low) throws IOException {
    long value = low;
    for (int shift = 7; shift < Long.SIZE; shift += 7) {
      int next = readByte();
      value |= (next & 0x7FL) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw new TraceFormatException("a number is longer than 64 bits");
  }

  /** Reads an unsigned number that must not pass {@code limit}; {@code what} names it. */
  int readBounded(int limit, String what) throws IOException {
    long value = readUnsigned();
    if (value < 0 || value > limit) {
      throw pastLimit(what, value, limit);
    }
    return (int) value;
  }

  static TraceFormatException pastLimit(String what, long value, int limit) {
    return new TraceFormatException(
        what + " is " + Long.toUnsignedString(value) + ", past the limit of " + limit);
  }

  int readInt() throws IOException {
    if (limit - position < Integer.BYTES) {
      return readByte() | readByte() << 8 | readByte() << 16 | readByte() << 24;
    }
    int at = position;
    position += Integer.BYTES;
    return (bytes[at] & 0xFF)
        | (bytes[at + 1] & 0xFF) << 8
        | (bytes[at + 2] & 0xFF) << 16
        | bytes[at + 3] << 24;
  }

  long readLong() throws IOException {
    return Integer.toUnsignedLong(readInt()) | (long) readInt() << 32;
  }

  /** The blob grows as the bytes arrive, so a false length in a short file takes no memory. */
  void readBlob(Blob blob, int length) throws IOException {
    blob.clear();
    for (int left = length; left > 0; ) {
      int count = available(left);
      blob.append(bytes, position, count, length);
      position += count;
      left -= count;
    }
  }

  String readName() throws IOException {
    byte[] name = new byte[readBounded(Limits.NAME_BYTES, "a name's length")];
    for (int i = 0; i < name.length; i++) {
      name[i] = (byte) readByte();
    }
    return new String(name, UTF_8);
  }

  /** Passes over a string and returns its length. */
  int skipString() throws IOException {
    int length = readBounded(Limits.CALL_BYTES, "a string's length");
    for (int left = length; left > 0; ) {
      int count = available(left);
      position += count;
      left -= count;
    }
    return length;
  }

  private int available(int wanted) throws IOException {
    if (position == limit) {
      require();
    }
    return Math.min(wanted, limit - position);
  }
}
