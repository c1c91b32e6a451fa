package dev.fathom.internal.command;

import static dev.fathom.spec.HostRegisters.INTERRUPT_FENCE;
import static dev.fathom.spec.HostRegisters.INTERRUPT_FLIP;
import static dev.fathom.spec.Packets.DRAW_INDEX_TYPE;
import static dev.fathom.spec.Packets.DRAW_PRIMITIVE;
import static dev.fathom.spec.Packets.FENCE_INTERRUPT;
import static dev.fathom.spec.Packets.HEADER_LENGTH;
import static dev.fathom.spec.Packets.HEADER_OPCODE;
import static dev.fathom.spec.RasterRegisters.VERTEX_FORMAT;
import static dev.fathom.spec.ScanoutRegisters.SCANOUT_CONTROL;
import static dev.fathom.spec.ScanoutRegisters.SCANOUT_VSYNC;

import dev.fathom.internal.memory.AddressSpace;
import dev.fathom.internal.state.ChipFault;
import dev.fathom.spec.CommandSource;
import dev.fathom.spec.Fault;
import dev.fathom.spec.IndexType;
import dev.fathom.spec.Packet;
import dev.fathom.spec.Packets;
import dev.fathom.spec.VertexLayout;
import org.jspecify.annotations.Nullable;

/** Checks whole packets and carries them out, indirect buffers included. */
final class PacketDecoder {
  private static final @Nullable Packet[] BY_OPCODE = new Packet[1 << HEADER_OPCODE.widthBits()];

  static {
    for (Packet packet : Packet.values()) {
      BY_OPCODE[packet.code()] = packet;
    }
  }

  private final RegisterFile registers;
  private final AddressSpace memories;
  private final Markers markers;
  private final Engine engine;
  private final PrimitiveAssembler assembler = new PrimitiveAssembler();
  private final DrawCommand draw = new DrawCommand();
  private int vertexFormat;
  private int vertexWords = new VertexLayout(0).words();

  /** Where the packet in hand came from, for the fault registers. */
  CommandSource source = CommandSource.FIFO;

  int offsetBytes;

  PacketDecoder(RegisterFile registers, AddressSpace memories, Markers markers, Engine engine) {
    this.registers = registers;
    this.memories = memories;
    this.markers = markers;
    this.engine = engine;
  }

  /** Checks a header, and returns the packet's length in words, header included. */
  int begin(CommandSource source, int offsetBytes, int header) {
    this.source = source;
    this.offsetBytes = offsetBytes;
    Packet packet = packetOf(header);
    int length = HEADER_LENGTH.decode(header);
    int fixed = packet.words().size();
    ChipFault.require(
        packet.hasTail() ? length >= fixed : length == fixed, Fault.BAD_LENGTH, header);
    return 1 + length;
  }

  /**
   * Runs the packet that was begun, whose header is at {@code words[start]}.
   *
   * @param address where it was fetched from
   */
  void run(int[] words, int start, int address) {
    Packet packet = packetOf(words[start]);
    int at = start + 1;
    int length = HEADER_LENGTH.decode(words[start]);
    engine.command(
        source,
        address,
        1 + (packet == Packet.DRAW_INLINE ? packet.words().size() : length),
        /* startsPacket= */ true);
    switch (packet) {
      case NOP -> {}
      case SET_REGISTERS -> {
        for (int i = 1; i < length; i++) {
          registers.set(words[at] + (i - 1) * Integer.BYTES, words[at + i], engine);
        }
      }
      case DRAW_INLINE -> drawInline(words, at, length);
      case DRAW_INDEXED -> drawIndexed(words, at);
      case CLEAR ->
          engine.clear(
              words[at], words[at + 1], Float.intBitsToFloat(words[at + 2]), words[at + 3] & 0xff);
      case BLIT -> engine.blit(Blit.decode(words, at, memories));
      case FENCE ->
          markers.add(
              Markers.Kind.FENCE,
              words[at],
              INTERRUPT_FENCE.encode(FENCE_INTERRUPT.decode(words[at + 1])),
              engine);
      case WAIT_VERTICAL_BLANK -> engine.waitForVerticalBlank();
      case FLIP -> {
        if (SCANOUT_VSYNC.decode(registers.get(SCANOUT_CONTROL))) {
          engine.waitForVerticalBlank();
        }
        engine.flip();
        markers.add(Markers.Kind.FLIP, 0, INTERRUPT_FLIP.encode(true), engine);
      }
      case WRITE_SAMPLES -> {
        ChipFault.require(memories.holds(words[at], Integer.BYTES), Fault.BAD_ADDRESS, words[at]);
        engine.writeSamples(words[at]);
      }
      case INDIRECT -> indirect(words[at], words[at + 1]);
    }
  }

  private static Packet packetOf(int header) {
    Packet packet = BY_OPCODE[HEADER_OPCODE.decode(header)];
    if (packet == null) {
      throw new ChipFault(Fault.BAD_OPCODE, header);
    }
    return packet;
  }

  private void indirect(int address, int length) {
    ChipFault.require(source != CommandSource.INDIRECT, Fault.NESTED_INDIRECT, address);
    long bytes = Integer.toUnsignedLong(length) * Integer.BYTES;
    int[] words = fetch(address, bytes);
    int first = wordOf(address);
    for (int done = 0; done < length; ) {
      int header = words[first + done];
      int packetWords = begin(CommandSource.INDIRECT, done * Integer.BYTES, header);
      ChipFault.require(packetWords <= length - done, Fault.BAD_LENGTH, header);
      run(words, first + done, address + done * Integer.BYTES);
      done += packetWords;
      // A draw in the buffer could be writing the rest of it.
      words = fetch(address, bytes);
    }
  }

  private void drawInline(int[] words, int at, int length) {
    int fixed = Packet.DRAW_INLINE.words().size();
    beginDraw(words, at);
    int count = (length - fixed) / vertexWords;
    ChipFault.require(
        count * vertexWords == length - fixed && count <= Packets.MAX_DRAW_VERTICES,
        Fault.BAD_LENGTH,
        words[at - 1]);
    draw.inline = true;
    draw.vertexAddress = 0;
    draw.vertexCount = count;
    draw.vertexWords = words;
    draw.firstWord = at + fixed;
    drawInOrder();
  }

  private void drawIndexed(int[] words, int at) {
    beginDraw(words, at);
    ChipFault.require(DRAW_INDEX_TYPE.isValid(words[at]), Fault.BAD_VALUE, words[at]);
    IndexType type = DRAW_INDEX_TYPE.decode(words[at]);
    draw.inline = false;
    draw.vertexAddress = words[at + 2];
    draw.vertexCount = atMost(Packets.MAX_DRAW_VERTICES, words[at + 3]);
    draw.vertexWords =
        fetch(draw.vertexAddress, (long) draw.vertexCount * vertexWords * Integer.BYTES);
    draw.firstWord = wordOf(draw.vertexAddress);
    if (type == IndexType.NONE) {
      drawInOrder();
      return;
    }
    draw.indexType = type;
    draw.indexAddress = words[at + 4];
    draw.indexCount = atMost(Packets.MAX_DRAW_INDICES, words[at + 5]);
    long indexBytes =
        (long) draw.indexCount * (type == IndexType.UINT16 ? Short.BYTES : Integer.BYTES);
    assembler.assemble(draw, fetch(draw.indexAddress, indexBytes), wordOf(draw.indexAddress));
    engine.draw(draw);
  }

  private void beginDraw(int[] words, int at) {
    ChipFault.require(DRAW_PRIMITIVE.isValid(words[at]), Fault.BAD_VALUE, words[at]);
    draw.primitive = DRAW_PRIMITIVE.decode(words[at]);
    draw.tag = words[at + 1];
    if (vertexFormat != registers.get(VERTEX_FORMAT)) {
      vertexFormat = registers.get(VERTEX_FORMAT);
      vertexWords = new VertexLayout(vertexFormat).words();
    }
  }

  private void drawInOrder() {
    draw.indexType = IndexType.NONE;
    draw.indexAddress = 0;
    draw.indexCount = draw.vertexCount;
    assembler.assemble(draw, draw.vertexWords, 0);
    engine.draw(draw);
  }

  /** Returns the memory that holds a range, once that range is fit to read. */
  int[] fetch(int address, long bytes) {
    ChipFault.require(memories.holds(address, bytes), Fault.BAD_ADDRESS, address);
    engine.beforeRead(address, bytes);
    return memories.reach(address, bytes).words();
  }

  static int wordOf(int address) {
    return AddressSpace.offsetOf(address) / Integer.BYTES;
  }

  private static int atMost(int limit, int count) {
    ChipFault.require(count >= 0 && count <= limit, Fault.BAD_VALUE, count);
    return count;
  }
}
