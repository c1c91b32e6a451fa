package dev.fathom.internal.pipeline;

import dev.fathom.chip.Instrument;
import dev.fathom.internal.memory.Memory;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Video memory that another thread allocates before the chip's design is known. The system can take
 * as long to zero it as a short replay takes to run.
 */
public final class EarlyMemory implements Instrument {
  private @Nullable Future<Memory> allocated;

  public void allocate(int sizeBytes) {
    FutureTask<Memory> task = new FutureTask<>(() -> videoMemory(sizeBytes));
    Thread thread = new Thread(task, "fathom-allocate");
    thread.setDaemon(true);
    thread.start();
    allocated = task;
  }

  /** The allocated memory if it has this size, and otherwise a new one. It is given out once. */
  public Memory take(int sizeBytes) {
    Memory early = awaitIf(sizeBytes);
    return early != null ? early : videoMemory(sizeBytes);
  }

  /** Waits even for the wrong size, so that the heap never has to hold both. */
  private synchronized @Nullable Memory awaitIf(int sizeBytes) {
    try {
      Memory memory = allocated == null ? null : allocated.get();
      return memory != null && memory.sizeBytes() == sizeBytes ? memory : null;
    } catch (ExecutionException e) {
      // The heap is too small for the guess, but may do for the real size.
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    } finally {
      allocated = null;
    }
  }

  private static Memory videoMemory(int sizeBytes) {
    return new Memory("video memory", sizeBytes);
  }
}
