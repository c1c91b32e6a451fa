package dev.fathom.internal.pipeline;

import dev.fathom.internal.raster.Box;
import dev.fathom.internal.raster.Geometry;
import dev.fathom.internal.rop.RenderTarget;
import dev.fathom.spec.Counter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of the command stream that draws to one target. Scenes are reused. */
final class Scene {
  // A scene is handed on at any of these, which bounds its memory and keeps it in the host's
  // caches.
  private static final int ENOUGH_PRIMITIVES = 1 << 14;
  private static final int ENOUGH_VERTEX_WORDS = 1 << 18;
  private static final int ENOUGH_JOBS = 1 << 11;
  private static final int ENOUGH_EVENT_WORDS = 1 << 16;
  static final long ENOUGH_PIXELS = 1 << 22;

  /** What setting a primitive up costs, as a number of pixels. */
  static final int SETUP_WEIGHT = 32;

  final Geometry geometry = new Geometry();
  final List<Job> jobs = new ArrayList<>();
  final WorkRecord record = new WorkRecord();
  final WorkCounts counts = new WorkCounts();

  /** The bands that have work. */
  final List<Band> busyBands = new ArrayList<>();

  private final List<Band> bands = new ArrayList<>();
  private long pixels;

  @Nullable RenderTarget target;

  /** Whether hierarchical Z must start again before this scene. */
  boolean forgetsTiles;

  /** Whether bands could see each other's writes, so that they must run one after another. */
  boolean serial;

  boolean endsFrame;

  /** Whether the vector twins draw it. */
  boolean vector;

  /** The area of its clears and of its primitives' boxes. */
  long pixels() {
    return pixels;
  }

  boolean isFull() {
    return geometry.primitiveCount() >= ENOUGH_PRIMITIVES
        || geometry.wordCount() >= ENOUGH_VERTEX_WORDS
        || jobs.size() >= ENOUGH_JOBS
        || record.words() >= ENOUGH_EVENT_WORDS
        || pixels >= ENOUGH_PIXELS;
  }

  void setTarget(RenderTarget target) {
    this.target = target;
    serial = target.overlapsItself();
    while (bands.size() * Band.ROWS < target.color().height()) {
      bands.add(new Band(bands.size() * Band.ROWS));
    }
  }

  /** The band that holds a row. */
  Band bandAt(int y) {
    return bands.get(y / Band.ROWS);
  }

  int bandCount() {
    return bands.size();
  }

  /**
   * Gives primitives to the bands that they touch, for the job that is added next. It stops early
   * after a great many pixels, to bound the logs, and returns the end of what it took.
   */
  int bin(int from, int to) {
    int job = jobs.size();
    long area = 0;
    int culled = 0;
    int primitive = from;
    for (; primitive < to && area < ENOUGH_PIXELS; primitive++) {
      if (geometry.isCulled(primitive)) {
        culled++;
        continue;
      }
      int top = geometry.top(primitive);
      int bottom = geometry.bottom(primitive);
      int width = geometry.right(primitive) - geometry.left(primitive);
      area += width * (long) (bottom - top);
      for (int y = top & -Band.ROWS; y < bottom; y += Band.ROWS) {
        Band band = bandAt(y);
        band.enter(job);
        band.primitives.add(primitive);
        band.weight += SETUP_WEIGHT + width * (long) Math.min(bottom - top, Band.ROWS);
      }
    }
    pixels += area;
    counts.add(Counter.RASTER_PRIMITIVES, primitive - from);
    counts.add(Counter.RASTER_CULLED, culled);
    return primitive;
  }

  void addClear(ClearJob job) {
    Box box = job.box();
    for (int y = box.top() & -Band.ROWS; y < box.bottom(); y += Band.ROWS) {
      bandAt(y).enter(jobs.size());
    }
    pixels += box.pixels();
    jobs.add(job);
  }

  /** Lists the bands that have work, in the order to start them. */
  void seal() {
    for (Band band : bands) {
      if (band.jobs.size > 0) {
        busyBands.add(band);
      }
    }
    if (!serial) {
      busyBands.sort((a, b) -> Long.compare(b.weight, a.weight));
    }
  }

  boolean writes(int address, long bytes) {
    return target != null && target.overlaps(address, bytes);
  }

  boolean samples(int address, long bytes) {
    for (Job job : jobs) {
      if (job instanceof DrawJob draw && draw.state().samples(address, bytes)) {
        return true;
      }
    }
    return false;
  }

  void reset() {
    for (Band band : busyBands) {
      band.reset();
    }
    busyBands.clear();
    geometry.reset();
    jobs.clear();
    record.reset();
    pixels = 0;
    target = null;
    forgetsTiles = false;
    serial = false;
    endsFrame = false;
  }
}
