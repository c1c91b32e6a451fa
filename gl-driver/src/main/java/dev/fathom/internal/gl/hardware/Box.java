package dev.fathom.internal.gl.hardware;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rectangle of pixels, from its least corner. */
public record Box(int x, int y, int width, int height) {
  public static final Box EMPTY = new Box(0, 0, 0, 0);

  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  /** The pixels in both boxes. Either may reach past the range of int. */
  public Box intersect(Box other) {
    int left = Math.max(x, other.x);
    int low = Math.max(y, other.y);
    long right = Math.min((long) x + width, (long) other.x + other.width);
    long high = Math.min((long) y + height, (long) other.y + other.height);
    return right > left && high > low
        ? new Box(left, low, (int) (right - left), (int) (high - low))
        : EMPTY;
  }

  /** The least box that holds both. */
  public Box union(Box other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    int left = Math.min(x, other.x);
    int low = Math.min(y, other.y);
    return new Box(
        left,
        low,
        Math.max(x + width, other.x + other.width) - left,
        Math.max(y + height, other.y + other.height) - low);
  }

  /** Converts between OpenGL's rows, which count from the bottom, and the chip's. */
  public Box flipped(int surfaceHeight) {
    return new Box(x, surfaceHeight - y - height, width, height);
  }

  /** Written out because a record's own methods take many milliseconds to link at every start. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box that
        && x == that.x
        && y == that.y
        && width == that.width
        && height == that.height;
  }

  @Override
  public int hashCode() {
    return Objects.hash(x, y, width, height);
  }
}
