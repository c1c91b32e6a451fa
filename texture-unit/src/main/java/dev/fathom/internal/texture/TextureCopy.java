package dev.fathom.internal.texture;

import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.PageVersions;
import dev.fathom.spec.SurfaceLayout;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The host's copy of a texture, laid out so that a bilinear look-up is one load.
 *
 * <p>Texels are RGBA8, row after row, and each is followed by the one below it. Wrapping and the
 * border colour are built in, as a margin of one texel all round. The coarsest level comes first,
 * and finer ones are added when they are first needed.
 */
final class TextureCopy {
  /** The copy as it stood at one version of memory. */
  private static final class Contents {
    /** Soft, since a copy can be made again and is not worth running out of memory for. */
    final SoftReference<byte[]> texels;

    final int finestLevel;
    volatile long version;

    Contents(byte @Nullable [] texels, int finestLevel, long version) {
      this.texels = new SoftReference<>(texels);
      this.finestLevel = finestLevel;
      this.version = version;
    }
  }

  /** With the texel below. */
  static final int TEXEL_BYTES = 2 * Integer.BYTES;

  private static final int NO_LEVEL = Integer.MAX_VALUE;
  private static final int MARGINS = 2;

  final PaddedAxis columns;
  final PaddedAxis rows;

  /** By level: the offset of its first texel, and the bytes from one row to the next. */
  private final int[] starts;

  private final int[] pitches;

  /** See {@link Scales}. */
  final int[] scales;

  private final Texture texture;
  private volatile Contents contents = new Contents(null, NO_LEVEL, 0);

  TextureCopy(Texture texture) {
    this.texture = texture;
    int levels = texture.lastLevel() + 1;
    columns = new PaddedAxis(texture.width(0), texture.wrapS);
    rows = new PaddedAxis(texture.height(0), texture.wrapT);
    starts = new int[levels];
    pitches = new int[levels];
    for (int level = levels - 1; level >= 0; level--) {
      pitches[level] = (texture.width(level) + MARGINS) * TEXEL_BYTES;
      starts[level] = level == levels - 1 ? 0 : length(level + 1);
    }
    scales = Scales.of(columns, rows, starts, pitches);
  }

  /** The texels of a level and the coarser ones, if they are up to date. */
  byte @Nullable [] current(int level, PageVersions versions) {
    Contents known = contents;
    if (known.finestLevel > level) {
      return null;
    }
    long now = versions.now();
    if (known.version != now) {
      if (versions.changedSince(known.version, texture.address(), texture.sizeBytes())) {
        return null;
      }
      known.version = now;
    }
    return known.texels.get();
  }

  /** How many bytes a level and the coarser ones take. */
  int length(int level) {
    return starts[level] + pitches[level] * (texture.height(level) + 1);
  }

  /** Copies a level and the coarser ones from memory. */
  byte[] fill(int finestLevel, Memory memory, PageVersions versions) {
    long now = versions.now();
    byte[] texels = contents.texels.get();
    // A thread can be reading the old array only if its texels are the same as these.
    if (texels == null || texels.length < length(finestLevel)) {
      texels = new byte[length(finestLevel)];
    }
    for (int level = finestLevel; level < starts.length; level++) {
      fillLevel(level, memory, texels);
    }
    contents = new Contents(texels, finestLevel, now);
    return texels;
  }

  void discard() {
    contents = new Contents(null, NO_LEVEL, 0);
  }

  private void fillLevel(int level, Memory memory, byte[] texels) {
    int[] line = new int[texture.width(level) + MARGINS];
    long[] pairs = new long[line.length];
    LongBuffer into =
        ByteBuffer.wrap(texels)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asLongBuffer()
            .position(starts[level] / TEXEL_BYTES);
    for (int row = 0; row < texture.height(level) + MARGINS; row++) {
      readPaddedRow(level, row, memory, line);
      moveDown(pairs, line);
      if (row > 0) {
        into.put(pairs);
      }
    }
  }

  private static void moveDown(long[] pairs, int[] below) {
    for (int x = 0; x < pairs.length; x++) {
      pairs[x] = pairs[x] >>> Integer.SIZE | (long) below[x] << Integer.SIZE;
    }
  }

  private void readPaddedRow(int level, int row, Memory memory, int[] line) {
    int y = rows.stored(level, row);
    if (y < 0) {
      Arrays.fill(line, texture.borderColor);
      return;
    }
    readRow(level, y, memory, line);
    for (int margin = 0; margin < line.length; margin += line.length - 1) {
      int x = columns.stored(level, margin);
      line[margin] = x < 0 ? texture.borderColor : line[1 + x];
    }
  }

  private void readRow(int level, int y, Memory memory, int[] line) {
    int width = texture.width(level);
    int bytes = texture.format.bytesPerPixel();
    int address = texture.levelAddresses[level] + SurfaceLayout.BLOCKS.rowIndex(y, width) * bytes;
    for (int x = 0; x < width; x++) {
      int texel = memory.pixel(address + SurfaceLayout.BLOCKS.columnIndex(x) * bytes, bytes);
      line[1 + x] = bytes == Integer.BYTES ? texel : texture.format.toRgba8(texel);
    }
  }
}
