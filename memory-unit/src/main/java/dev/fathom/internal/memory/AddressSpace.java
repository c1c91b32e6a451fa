package dev.fathom.internal.memory;

import dev.fathom.spec.Packets;

/** The memories as packets address them: the top bit of an address picks host memory. */
public record AddressSpace(Memory video, Memory host) {
  public static boolean isHost(int address) {
    return (address & Packets.HOST_MEMORY) != 0;
  }

  /** An address within the memory that it picks. */
  public static int offsetOf(int address) {
    return address & ~Packets.HOST_MEMORY;
  }

  public Memory memoryOf(int address) {
    return isHost(address) ? host : video;
  }

  /** The memory of a range that it {@link #holds}, {@link Memory#reach reached} to its end. */
  public Memory reach(int address, long bytes) {
    Memory memory = memoryOf(address);
    memory.reach(offsetOf(address) + bytes);
    return memory;
  }

  /** Whether a range of bytes starts on a word and lies inside its memory. */
  public boolean holds(int address, long bytes) {
    return memoryOf(address).holds(offsetOf(address), bytes, Integer.BYTES);
  }
}
