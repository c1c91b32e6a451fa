package dev.fathom.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.ZstdInputStream;
import com.google.common.base.Splitter;
import dev.fathom.internal.memory.AddressSpace;
import dev.fathom.internal.traffic.BusTap;
import dev.fathom.internal.traffic.Transfer;
import dev.fathom.internal.traffic.Transfer.Kind;
import dev.fathom.spec.Bus;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.DesignException;
import dev.fathom.spec.Parameter;
import dev.fathom.spec.Parameters;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a capture, a transfer at a time. It takes memory only for data that is really there. */
public final class CaptureReader implements Closeable {
  private static final long MEBIBYTE = 1 << 20;

  private final String name;
  private final InputStream body;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(CaptureFormat.BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final ChipDesign design;
  private int[] words = new int[0];
  private long position;
  private long firstFailedWait;
  private boolean ended;

  private CaptureReader(String name, InputStream file) throws IOException {
    this.name = name;
    if (!startsWithMagic(file)) {
      throw new CaptureException(name + ": is not a bus capture; --capture writes one", null);
    }
    int version = fill(file, Integer.BYTES).getInt();
    if (version != CaptureFormat.VERSION) {
      throw new CaptureException(
          "%s: is a capture of version %s, and this release reads up to %d"
              .formatted(name, Integer.toUnsignedString(version), CaptureFormat.VERSION),
          null);
    }
    body = Body.open(file);
    design = readDesign();
  }

  /** A class of its own, so that {@link #isCapture} does not load zstd for every trace. */
  private static final class Body {
    static InputStream open(InputStream file) throws IOException {
      return new BufferedInputStream(
          new ZstdInputStream(file).setLongMax(CaptureFormat.WINDOW_LOG_BYTES));
    }
  }

  /** Whether a path is a file that starts as a capture does. Pipes are left unread. */
  public static boolean isCapture(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return startsWithMagic(in);
    } catch (IOException e) {
      return false;
    }
  }

  public static CaptureReader open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new CaptureException(path + ": is a folder, not a capture", null);
    } else if (!Files.isReadable(path)) {
      throw new CaptureException(
          path + (Files.exists(path) ? ": permission denied" : ": no such file"), null);
    }
    return open(path.toString(), Files.newInputStream(path));
  }

  /** Takes over a stream of a capture's bytes; {@code name} stands for it in messages. */
  public static CaptureReader open(String name, InputStream file) throws IOException {
    try {
      return new CaptureReader(name, file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** The chip that the capture was made on. */
  public ChipDesign design() {
    return design;
  }

  /** How many transfers have been read. */
  public long position() {
    return position;
  }

  /** Drops transfers until this many have been read. */
  public void skipTo(long wanted) throws CaptureException {
    while (position < wanted) {
      if (next() == null) {
        throw new CaptureException(
            "%s: ends after %d transfers, before number %d".formatted(name, position, wanted),
            null);
      }
    }
  }

  /** Sends the next transfer to a bus. Returns false at the end of the capture. */
  public boolean playNext(Bus bus) throws CaptureException {
    Transfer transfer = next();
    if (transfer == null) {
      return false;
    }
    boolean host = AddressSpace.isHost(transfer.address());
    int size = (host ? bus.hostMemory() : bus.videoMemory()).sizeBytes();
    if (!fits(transfer.kind(), transfer.address(), transfer.count(), size)) {
      throw new CaptureException(
          "%s: transfer %d needs more memory than this chip has; it was made with %s = %d"
              .formatted(name, position, sizeOf(host).key(), design.get(sizeOf(host))),
          null);
    }
    if (!transfer.applyTo(bus) && firstFailedWait == 0) {
      firstFailedWait = position;
    }
    return true;
  }

  /** A warning, if the chip that was played to has stopped where the recorded one went on. */
  public Optional<String> divergence() {
    return firstFailedWait == 0
        ? Optional.empty()
        : Optional.of(
            "transfer %d waits for work that this chip did not finish; --check says why"
                .formatted(firstFailedWait));
  }

  /** The next transfer, whose words are reused afterwards; null at the end. */
  public @Nullable Transfer next() throws CaptureException {
    if (ended) {
      return null;
    }
    int code = fill(body, 1).get();
    if (code == CaptureFormat.END) {
      checkEnd();
      return null;
    }
    Kind kind = kindOf(code);
    fill(body, CaptureFormat.RECORD_BYTES - 1);
    int address = buffer.getInt();
    int count = buffer.getInt();
    long value = buffer.getLong();
    long size = design.get(sizeOf(AddressSpace.isHost(address))) * MEBIBYTE;
    if (count < 0 || value < 0 || !fits(kind, address, count, size)) {
      throw damaged("a transfer is out of range", null);
    }
    if (kind.carriesWords()) {
      readWords(count);
    }
    position++;
    return new Transfer(kind, address, value, words, count);
  }

  @Override
  public void close() throws IOException {
    body.close();
  }

  private static Parameter<Integer> sizeOf(boolean host) {
    return host ? Parameters.HOST_MEMORY_MB : Parameters.MEMORY_MB;
  }

  private static boolean fits(Kind kind, int address, int count, long memoryBytes) {
    if (kind != Kind.READ_MEMORY && kind != Kind.WRITE_MEMORY) {
      return count <= BusTap.MAX_BURST_WORDS;
    }
    return address % Integer.BYTES == 0
        && AddressSpace.offsetOf(address) + (long) count * Integer.BYTES <= memoryBytes;
  }

  private static boolean startsWithMagic(InputStream in) throws IOException {
    byte[] magic = CaptureFormat.MAGIC.getBytes(UTF_8);
    return Arrays.equals(in.readNBytes(magic.length), magic);
  }

  private ChipDesign readDesign() throws CaptureException {
    int length = fill(body, Integer.BYTES).getInt();
    if (length < 0 || length > CaptureFormat.MAX_DESIGN_BYTES) {
      throw damaged("its chip's description is too long", null);
    }
    String text = new String(fill(body, length).array(), 0, length, UTF_8);
    ChipDesign result = ChipDesign.defaults();
    for (String line : Splitter.on('\n').omitEmptyStrings().split(text)) {
      int equals = line.indexOf('=');
      try {
        result = result.with(line.substring(0, Math.max(equals, 0)), line.substring(equals + 1));
      } catch (DesignException e) {
        throw new CaptureException(name + ": its chip cannot be built: " + e.getMessage(), e);
      }
    }
    return result;
  }

  private Kind kindOf(int code) throws CaptureException {
    for (Kind kind : Kind.values()) {
      if (kind.code() == code) {
        return kind;
      }
    }
    throw damaged("no transfer has the code " + code, null);
  }

  private void readWords(int count) throws CaptureException {
    for (int done = 0; done < count; ) {
      int piece = Math.min(count - done, CaptureFormat.BUFFER_BYTES / Integer.BYTES);
      fill(body, piece * Integer.BYTES);
      if (words.length < done + piece) {
        words = Arrays.copyOf(words, Math.min(count, 2 * (done + piece)));
      }
      buffer.asIntBuffer().get(words, done, piece);
      done += piece;
    }
  }

  /** Reading past the end makes the decompressor compare its checksum. */
  private void checkEnd() throws CaptureException {
    if (read(body, 1) != 0) {
      throw damaged("data follows its end", null);
    }
    ended = true;
  }

  private ByteBuffer fill(InputStream in, int bytes) throws CaptureException {
    if (read(in, bytes) < bytes) {
      throw damaged("it is cut short", null);
    }
    return buffer.clear().limit(bytes);
  }

  private int read(InputStream in, int bytes) throws CaptureException {
    try {
      return in.readNBytes(buffer.array(), 0, bytes);
    } catch (IOException e) {
      throw damaged(String.valueOf(e.getMessage()), e);
    }
  }

  private CaptureException damaged(String reason, @Nullable Throwable cause) {
    return new CaptureException(
        "%s: is damaged after %d transfers: %s".formatted(name, position, reason), cause);
  }
}
