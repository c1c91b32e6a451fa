package dev.fathom.internal.savestate;

import dev.fathom.chip.Timing;
import dev.fathom.internal.memory.AddressSpace;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.saved.BadState;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.DesignException;
import dev.fathom.spec.Parameters;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a save state. Every method throws {@link BadState} if they are damaged. */
public final class StateReader {
  private static final int PAGES_PER_MEBIBYTE = (1 << 20) / Integer.BYTES / StateFormat.PAGE_WORDS;
  private static final int MAX_ENTRIES = 1 << 14;

  /** Everything but the memories. */
  public record Contents(StateHeader header, Map<String, byte[]> fields) {}

  private StateReader() {}

  /** Checks the whole state, and keeps all but the memories. */
  public static Contents check(byte[] state) {
    StateFormat.check(state);
    return read(state, null);
  }

  /** Fills the memories from a state that has been checked, and that is of their design. */
  public static void loadMemories(byte[] state, AddressSpace memories) {
    read(state, memories);
  }

  private static Contents read(byte[] state, @Nullable AddressSpace memories) {
    int start = StateFormat.ENVELOPE_BYTES;
    var body = new ByteArrayInputStream(state, start, state.length - start);
    try (var in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(body)))) {
      Contents contents = new Contents(readHeader(in), readFields(in));
      ChipDesign design = contents.header().design();
      readMemory(in, design.get(Parameters.MEMORY_MB), memories == null ? null : memories.video());
      readMemory(
          in, design.get(Parameters.HOST_MEMORY_MB), memories == null ? null : memories.host());
      require(in.read() < 0, "there is more after its end");
      return contents;
    } catch (IOException e) {
      throw BadState.damaged("its body cannot be unpacked");
    }
  }

  private static StateHeader readHeader(DataInputStream in) throws IOException {
    String mode = readText(in);
    Timing timing =
        Arrays.stream(Timing.values())
            .filter(known -> StateFormat.nameOf(known).equals(mode))
            .findAny()
            .orElseThrow(() -> BadState.damaged("it names no timing mode"));
    int frames = in.readInt();
    require(frames >= 0 && frames < 1 << 30, "its count of frames is impossible");
    ChipDesign design = ChipDesign.defaults();
    for (int left = readCount(in); left > 0; left--) {
      try {
        design = design.with(readText(in), readText(in));
      } catch (DesignException e) {
        throw new BadState(
            "the save state's chip is not one that this release has: " + e.getMessage());
      }
    }
    return new StateHeader(design, timing, frames);
  }

  private static Map<String, byte[]> readFields(DataInputStream in) throws IOException {
    Map<String, byte[]> fields = new HashMap<>();
    int room = StateFormat.MAX_FIELD_BYTES;
    for (int left = readCount(in); left > 0; left--) {
      String key = readText(in);
      int length = in.readInt();
      require(length >= 0 && length <= room, "its fields are larger than 32 MiB");
      room -= length;
      fields.put(key, in.readNBytes(length));
    }
    return fields;
  }

  private static void readMemory(DataInputStream in, int mebibytes, @Nullable Memory into)
      throws IOException {
    int size = StateFormat.PAGE_WORDS;
    ByteBuffer bytes = ByteBuffer.allocate(size * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    if (into != null) {
      Arrays.fill(into.words(), 0);
    }
    int last = -1;
    for (int page; (page = in.readInt()) != StateFormat.NO_MORE_PAGES; last = page) {
      require(page > last && page < mebibytes * PAGES_PER_MEBIBYTE, "a page is out of place");
      in.readFully(bytes.array());
      if (into != null) {
        into.reach((page + 1L) * bytes.capacity());
        bytes.asIntBuffer().get(into.words(), page * size, size);
      }
    }
  }

  private static int readCount(DataInputStream in) throws IOException {
    int count = in.readUnsignedShort();
    require(count <= MAX_ENTRIES, "it has too many fields");
    return count;
  }

  private static String readText(DataInputStream in) throws IOException {
    String text = in.readUTF();
    require(
        text.length() <= StateFormat.MAX_KEY_CHARS
            && text.chars().allMatch(c -> c >= ' ' && c <= '~'),
        "a key or a value is not text");
    return text;
  }

  private static void require(boolean valid, String otherwise) {
    if (!valid) {
      throw BadState.damaged(otherwise);
    }
  }
}
