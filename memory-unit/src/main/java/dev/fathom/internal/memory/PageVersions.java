package dev.fathom.internal.memory;

/** Tells whoever keeps a copy of part of a memory whether that part may have changed since. */
public final class PageVersions {
  private static final int PAGE_SHIFT = 12;

  private final long[] changedAt;
  private volatile long now;

  public PageVersions(Memory memory) {
    changedAt = new long[(memory.sizeBytes() >> PAGE_SHIFT) + 1];
  }

  /** A number that grows with every change. */
  public long now() {
    return now;
  }

  /** Notes a write. Nobody may copy those bytes from here until it is done. */
  public synchronized void change(int address, long bytes) {
    long next = now + 1;
    for (int page = address >> PAGE_SHIFT; page < endPage(address, bytes); page++) {
      changedAt[page] = next;
    }
    now = next;
  }

  /** May also be true of bytes that only share a page with a change. */
  public synchronized boolean changedSince(long then, int address, long bytes) {
    for (int page = address >> PAGE_SHIFT; page < endPage(address, bytes); page++) {
      if (changedAt[page] > then) {
        return true;
      }
    }
    return false;
  }

  private int endPage(int address, long bytes) {
    return (int) Math.min(changedAt.length, ((address + bytes - 1) >> PAGE_SHIFT) + 1);
  }
}
