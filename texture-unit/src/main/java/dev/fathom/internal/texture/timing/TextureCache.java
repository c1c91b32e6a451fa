package dev.fathom.internal.texture.timing;

import dev.fathom.internal.memory.timing.Client;
import dev.fathom.internal.memory.timing.Requests;
import dev.fathom.internal.saved.StateFields;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.Parameters;
import java.util.Arrays;

/**
 * The tags of a two-way cache of 64-byte lines, shared by all textures. A line holds one 4×4 block
 * of 32-bit texels or two of 16-bit ones, and replaces the older of its set.
 */
public final class TextureCache {
  private static final int LINE_BYTES = 64;
  private static final int WAYS = 2;
  private static final int GOLDEN_RATIO = 0x9e3779b1;
  private static final long EMPTY = -1;

  private final Requests.Lane reads;
  private final int hashShift;

  /** Two line addresses per set, the newer in the low half. */
  private final long[] sets;

  private boolean used = true;

  public TextureCache(ChipDesign design, Requests requests) {
    reads = requests.of(Client.TEXTURE_READ);
    sets = new long[design.get(Parameters.TEXTURE_CACHE_KB) * 1024 / LINE_BYTES / WAYS];
    hashShift = Integer.SIZE - Integer.numberOfTrailingZeros(sets.length);
    invalidate();
  }

  /** Reads the blocks of texels at some addresses, and returns how many missed. */
  public int read(int[] addresses, int from, int to) {
    long[] sets = this.sets;
    int shift = hashShift;
    int misses = 0;
    for (int i = from; i < to; i++) {
      int line = addresses[i] & -LINE_BYTES;
      int index = (((line >>> 6) * GOLDEN_RATIO) >>> shift) & (sets.length - 1);
      long set = sets[index];
      // One branch, since which way hits follows no pattern.
      if ((long) ((int) set ^ line) * ((int) (set >>> Integer.SIZE) ^ line) != 0) {
        sets[index] = set << Integer.SIZE | line;
        reads.add(line, LINE_BYTES);
        misses++;
      }
    }
    used |= misses > 0;
    return misses;
  }

  public void invalidate() {
    if (used) {
      used = false;
      Arrays.fill(sets, EMPTY);
    }
  }

  public void transfer(StateFields fields) {
    fields.numbers("texture_cache", sets, Long.MIN_VALUE, Long.MAX_VALUE);
    used = true;
  }
}
