package dev.fathom.internal.pipeline;

import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.rop.RenderTarget;
import dev.fathom.internal.rop.TileRanges;
import dev.fathom.internal.texture.TextureCopies;
import java.util.ArrayDeque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Shares scenes among host threads. One scene is drawn at a time, band by band, while the one
 * before is retired and the bus's thread fills the next. That thread joins in whenever it would
 * have to wait.
 */
final class Scheduler implements AutoCloseable {
  /** Enough that no stage waits for another on an uneven frame. */
  private static final int SCENES_IN_FLIGHT = 6;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final TileRanges tiles;
  private final TextureCopies copies;
  private final Ledger ledger;
  private final PipelineOptions options;
  private final Memory memory;
  private final Renderers ownRenderers = new Renderers();

  // The lock guards the rest.
  private final ArrayDeque<Scene> free = new ArrayDeque<>();
  private final ArrayDeque<Scene> toDraw = new ArrayDeque<>();
  private final ArrayDeque<Scene> toRetire = new ArrayDeque<>();
  private int bandsStarted;
  private int bandsFinished;
  private boolean retiring;
  private boolean closed;
  private @Nullable Throwable failure;

  Scheduler(PipelineOptions options, Memory memory, Ledger ledger) {
    this.ledger = ledger;
    tiles = new TileRanges(options.design());
    copies = new TextureCopies(memory);
    this.options = options;
    this.memory = memory;
    for (int i = 0; i < (options.threads() == 1 ? 1 : SCENES_IN_FLIGHT); i++) {
      free.add(new Scene());
    }
    for (int i = 1; i < options.threads(); i++) {

      Thread worker = new Thread(() -> serve(new Renderers()), "fathom-chip-" + i);
      worker.setDaemon(true);
      worker.start();
    }
  }

  /** One thread's renderer, made when it is first needed and again when the twins change. */
  private final class Renderers {
    private @Nullable BandRenderer renderer;
    private boolean vector;

    /** The renderer holds on to this array, which the memory replaces as it grows. */
    private int[] words = {};

    BandRenderer of(Scene scene) {
      if (renderer == null || vector != scene.vector || words != memory.words()) {
        words = memory.words();
        vector = scene.vector;
        renderer = new BandRenderer(options, vector, memory, tiles, copies);
      }
      return renderer;
    }
  }

  /** Returns an empty scene. */
  Scene take() {
    lock.lock();
    try {
      workUntil(() -> !free.isEmpty());
      Scene scene = free.removeLast();
      scene.reset();
      return scene;
    } finally {
      lock.unlock();
    }
  }

  void submit(Scene scene) {
    scene.seal();
    lock.lock();
    try {
      toDraw.add(scene);
      if (toDraw.size() == 1) {
        startNextScene();
      }
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  /** Returns once every submitted scene is drawn, and if asked also retired. */
  void finish(boolean retire) {
    lock.lock();
    try {
      workUntil(() -> toDraw.isEmpty() && (!retire || toRetire.isEmpty()));
    } finally {
      lock.unlock();
    }
  }

  /** Must hear of every write to video memory, once no scene that samples it is being drawn. */
  void beforeWrite(int address, long bytes) {
    copies.beforeWrite(address, bytes);
  }

  /** Whether a submitted scene that is not yet drawn passes a test. */
  boolean anyUndrawn(Predicate<Scene> test) {
    lock.lock();
    try {
      for (Scene scene : toDraw) {
        if (test.test(scene)) {
          return true;
        }
      }
      return false;
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void close() {
    lock.lock();
    try {
      closed = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private void workUntil(BooleanSupplier done) {
    while (failure == null && !done.getAsBoolean()) {
      step(ownRenderers);
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void serve(Renderers renderers) {
    lock.lock();
    try {
      while (!closed && failure == null) {
        step(renderers);
      }
    } finally {
      lock.unlock();
    }
  }

  /**
   * Does one task, or waits for something to change. Retiring comes first, since it cannot be
   * shared.
   */
  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private void step(Renderers renderers) {
    Scene drawing = toDraw.peek();
    if (!retiring && !toRetire.isEmpty()) {
      retiring = true;
      Scene scene = toRetire.element();
      runUnlocked(() -> ledger.retire(scene));
      free.add(toRetire.remove());
      retiring = false;
      changed.signalAll();
    } else if (drawing != null
        && bandsStarted < drawing.busyBands.size()
        && (!drawing.serial || bandsStarted == bandsFinished)) {
      Band band = drawing.busyBands.get(bandsStarted++);
      runUnlocked(() -> renderers.of(drawing).render(drawing, band));
      if (++bandsFinished == drawing.busyBands.size()) {
        toRetire.add(toDraw.remove());
        startNextScene();
      }
      changed.signalAll();
    } else {
      changed.awaitUninterruptibly();
    }
  }

  private void runUnlocked(Runnable task) {
    Throwable thrown = null;
    lock.unlock();
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      thrown = e;
    } finally {
      lock.lock();
    }
    if (failure == null) {
      failure = thrown;
    }
  }

  private void startNextScene() {
    bandsStarted = 0;
    bandsFinished = 0;
    for (Scene scene = toDraw.peek(); scene != null; scene = toDraw.peek()) {
      RenderTarget target = scene.target;
      if (scene.forgetsTiles && target != null && target.depth() != null) {
        tiles.forget(target.depth());
      }
      if (target != null && !scene.busyBands.isEmpty()) {
        beforeWrite(target.color().address(), target.color().sizeBytes());
        if (target.depth() != null) {
          beforeWrite(target.depth().address(), target.depth().sizeBytes());
        }
        return;
      }
      toRetire.add(toDraw.remove());
    }
  }
}
