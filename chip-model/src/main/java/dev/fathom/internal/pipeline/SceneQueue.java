package dev.fathom.internal.pipeline;

import dev.fathom.internal.memory.AddressSpace;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import dev.fathom.internal.rop.RenderTarget;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the scene being filled, and orders other accesses to video memory against scenes in flight.
 */
final class SceneQueue implements AutoCloseable {
  private final Scheduler scheduler;
  private final Memory memory;
  private @Nullable Scene open;

  /** The depth buffer that hierarchical Z will describe once the submitted scenes are drawn. */
  private @Nullable Surface trackedDepth;

  SceneQueue(Scheduler scheduler, Memory memory) {
    this.memory = memory;
    this.scheduler = scheduler;
  }

  /** The scene to add an event to. */
  Scene current() {
    if (open != null && open.isFull()) {
      submit();
    }
    return same();
  }

  /** The scene that the last job was added to, however full. */
  Scene same() {
    if (open == null) {
      open = scheduler.take();
    }
    return open;
  }

  /** The scene to add a job to. */
  Scene drawingTo(RenderTarget target) {
    Scene scene = current();
    if (scene.target != null && !scene.target.equals(target)) {
      submit();
      scene = same();
    }
    if (scene.target == null) {
      reach(target.end());
      scene.setTarget(target);
      scene.forgetsTiles = !Objects.equals(trackedDepth, target.depth());
      trackedDepth = target.overlapsItself() ? null : target.depth();
    }
    return scene;
  }

  void submit() {
    if (open != null) {
      scheduler.submit(open);
      open = null;
    }
  }

  /** Waits until every pixel so far is in memory. */
  void finishDrawing() {
    submit();
    scheduler.finish(/* retire= */ false);
  }

  /** Waits until the counters and the timing model have heard of everything so far. */
  void finishAll() {
    submit();
    scheduler.finish(/* retire= */ true);
  }

  void beforeRead(int address, long bytes) {
    if (!AddressSpace.isHost(address)) {
      reach(address + bytes);
      finishIfAny(scene -> scene.writes(address, bytes));
    }
  }

  void beforeWrite(int address, long bytes) {
    if (!AddressSpace.isHost(address)) {
      reach(address + bytes);
      forget(address, bytes);
    }
  }

  /** Waits for the scenes that use a range of video memory, and drops what was made from it. */
  void forget(int address, long bytes) {
    finishIfAny(scene -> scene.writes(address, bytes) || scene.samples(address, bytes));
    scheduler.beforeWrite(address, bytes);
    if (trackedDepth != null && trackedDepth.overlaps(address, bytes)) {
      trackedDepth = null;
    }
  }

  /** {@link Memory#reach Reaches} an address of video memory, while no scene is being drawn. */
  void reach(long end) {
    if (!memory.hasReached(end)) {
      scheduler.finish(/* retire= */ false);
      memory.reach(end);
    }
  }

  /**
   * Only the open scene's contents decide whether it is cut short, so the cuts do not depend on the
   * threads.
   */
  private void finishIfAny(Predicate<Scene> conflicts) {
    if (open != null && conflicts.test(open)) {
      finishDrawing();
    } else if (scheduler.anyUndrawn(conflicts)) {
      scheduler.finish(/* retire= */ false);
    }
  }

  @Override
  public void close() {
    scheduler.close();
  }
}
