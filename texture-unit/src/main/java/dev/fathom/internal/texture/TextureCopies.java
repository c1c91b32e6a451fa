package dev.fathom.internal.texture;

import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.PageVersions;
import java.nio.IntBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link TextureCopy} of the textures that were used last, for all of a chip's threads.
 * It is no part of the chip, and changes no pixel and no cycle.
 */
public final class TextureCopies {
  private static final long MOST_BYTES = 96 << 20;

  /** What a texture counts for before anything is copied, so that the table is bounded too. */
  private static final int EMPTY_BYTES = 2 << 10;

  /** A copy this small is made at once. */
  private static final int FREE_TEXELS = 1 << 17;

  /** About how many texels can be copied in the time of one look-up by the scalar sampler. */
  private static final int TEXELS_PER_LOOKUP = 256;

  private static final class Entry {
    final TextureCopy copy;
    long bytes = EMPTY_BYTES;

    /** The look-ups that have gone without a copy since the last was made. */
    long waitingLookups;

    Entry(TextureCopy copy) {
      this.copy = copy;
    }
  }

  private final Memory memory;
  private final PageVersions versions;
  private final long budgetBytes;

  /** The least recently used first. */
  private final Map<IntBuffer, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

  private long bytes;

  public TextureCopies(Memory memory) {
    this(memory, Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8));
  }

  TextureCopies(Memory memory, long budgetBytes) {
    this.memory = memory;
    this.budgetBytes = budgetBytes;
    versions = new PageVersions(memory);
  }

  /** Must hear of every write to video memory, once no draw that reads those bytes is under way. */
  public void beforeWrite(int address, long length) {
    versions.change(address, length);
  }

  /** A texture's copy, which may be empty or out of date. */
  TextureCopy of(Texture texture) {
    TextureCopy copy = texture.copy;
    return copy != null ? copy : find(texture).copy;
  }

  /**
   * The texels of a level and the coarser ones, or null if a copy is not worth making. A large one
   * is made only once going without has cost as much, so a texture that keeps changing costs at
   * most twice what it must.
   */
  byte @Nullable [] texels(Texture texture, int level, int lookups) {
    byte[] texels = of(texture).current(level, versions);
    return texels != null ? texels : refresh(texture, level, lookups);
  }

  private synchronized byte @Nullable [] refresh(Texture texture, int level, int lookups) {
    Entry entry = find(texture);
    byte[] texels = entry.copy.current(level, versions);
    if (texels != null) {
      return texels;
    }
    long length = entry.copy.length(level);
    entry.waitingLookups += lookups;
    if (length > budgetBytes
        || length / TextureCopy.TEXEL_BYTES
            > FREE_TEXELS + entry.waitingLookups * TEXELS_PER_LOOKUP) {
      return null;
    }
    entry.waitingLookups = 0;
    long growth = Math.max(0, EMPTY_BYTES + length - entry.bytes);
    entry.bytes += growth;
    grow(growth);
    return entry.copy.fill(level, memory, versions);
  }

  private synchronized Entry find(Texture texture) {
    IntBuffer image = texture.image();
    Entry entry = entries.get(image);
    if (entry == null) {
      entry = new Entry(new TextureCopy(texture));
      entries.put(image, entry);
      grow(entry.bytes);
    }
    texture.copy = entry.copy;
    return entry;
  }

  /** Makes room for the newest entry. */
  private void grow(long growth) {
    bytes += growth;
    Iterator<Entry> oldestFirst = entries.values().iterator();
    while (bytes > budgetBytes && entries.size() > 1) {
      Entry oldest = oldestFirst.next();
      oldestFirst.remove();
      oldest.copy.discard();
      bytes -= oldest.bytes;
    }
  }
}
