package dev.fathom.chip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fathom.internal.command.RegisterFile;
import dev.fathom.internal.memory.AddressSpace;
import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.memory.Surface;
import dev.fathom.internal.pipeline.DrawingEngine;
import dev.fathom.internal.pipeline.FragmentProbe;
import dev.fathom.internal.pipeline.PipelineOptions;
import dev.fathom.internal.pipeline.ScalarStart;
import dev.fathom.internal.pipeline.WorkCounts;
import dev.fathom.internal.saved.BadState;
import dev.fathom.internal.saved.StateFields;
import dev.fathom.internal.savestate.StateHeader;
import dev.fathom.internal.savestate.StateReader;
import dev.fathom.internal.savestate.StateWriter;
import dev.fathom.internal.scanout.Scanout;
import dev.fathom.internal.timing.TimingModels;
import dev.fathom.internal.work.TimingModel;
import dev.fathom.internal.work.TimingTotals;
import dev.fathom.spec.Bus;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.Counter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One chip. Drive it through its {@link #bus}, from one thread at a time, and close it to end its
 * worker threads. Pixels, counters and cycles depend only on the design and on what crosses the
 * bus.
 */
public final class Chip implements AutoCloseable {
  private final ChipDesign design;
  private final Timing mode;
  private final boolean vector;
  private final Consumer<Frame> frameObserver;
  private final @Nullable TimingModel timing;
  private final AddressSpace memories;
  private final DrawingEngine engine;
  private final HostInterface host;
  private final Scanout scanout;
  private int frames;

  /** The frames before the state that was last restored, if any was. */
  private int restoredFrames;

  private Chip(Builder builder, AddressSpace memories) {
    this.memories = memories;
    mode = builder.timing;
    design = builder.design;
    vector = builder.vector;
    frameObserver = builder.frameObserver;
    timing = builder.timingModel();

    RegisterFile registers = new RegisterFile();
    scanout = new Scanout(design, registers, memories.video());
    PipelineOptions options =
        new PipelineOptions(
            design,
            builder.threads,
            this::usesVectorPath,
            builder.scalarEffort,
            timing,
            List.copyOf(builder.probes));
    engine = new DrawingEngine(options, registers, memories, this::flipped);
    host = new HostInterface(design, memories, registers, engine, timing);
  }

  public static Builder builder(ChipDesign design) {
    return new Builder(design);
  }

  public Bus bus() {
    return host;
  }

  public ChipDesign design() {
    return design;
  }

  /** Whether the hot stages use the Vector API, and not their scalar twins. */
  public boolean usesVectorPath() {
    return vector && VectorSupport.isAvailable();
  }

  /**
   * The picture of the last flip that was sent, as memory now holds it. Empty before the first flip
   * and after a reset. It costs no cycles.
   */
  public Optional<Frame> shownFrame() {
    return engine.shown().map(picture -> new FlippedFrame(frames, picture, scanout, engine));
  }

  /**
   * The host's present cycle of the core clock; zero with timing off. It takes no time on the bus.
   */
  public long cycle() {
    return host.cycle();
  }

  /** Lets time pass until the chip is idle, and returns the statistics since power-on. */
  public Statistics statistics() {
    host.waitForIdle();
    WorkCounts total = engine.total();
    return statistics(frames, total, timing == null ? null : timing.totals());
  }

  /**
   * Lets time pass until the chip is idle, and returns the statistics of each frame, from flip to
   * flip. Those from before a restored state are {@link Statistics#NONE}.
   */
  public List<Statistics> frameStatistics() {
    host.waitForIdle();
    List<WorkCounts> counts = engine.totalsAtFlips();
    List<TimingTotals> times = timing == null ? null : timing.totalsAtFlips();
    int lastFrame = frames;
    // Both lists end with the last flip. After a restore, they start with or before the state's.
    return new FrameList(
        restoredFrames,
        lastFrame,
        frame -> {
          int back = lastFrame - frame;
          return back >= counts.size()
              ? Statistics.NONE
              : statistics(
                  frame,
                  counts.get(counts.size() - 1 - back),
                  times == null ? null : times.get(times.size() - 1 - back));
        });
  }

  /**
   * Saves the whole chip as it is at the host's present cycle, with the work that is in flight. No
   * time passes, and the run goes on as if this had not been called. Do not call it from an
   * observer.
   *
   * @throws SaveStateException if the chip's timing was replaced by an instrument that has no saved
   *     form
   */
  public SaveState save() {
    return save("");
  }

  /** As {@link #save()}, with a {@link SaveState#label label} for the caller's own use. */
  public SaveState save(String label) {
    try {
      Map<String, byte[]> fields = new TreeMap<>();
      if (!label.isEmpty()) {
        fields.put(SaveState.LABEL, label.getBytes(UTF_8));
      }
      host.transfer(StateFields.savingTo(fields));
      StateHeader header = new StateHeader(design, mode, frames);
      return new SaveState(
          StateWriter.write(header, fields, memories), new StateReader.Contents(header, fields));
    } catch (BadState e) {
      throw SaveState.refusal(e);
    }
  }

  /**
   * Makes this chip the one that was saved. Its bus, observers and threads stay its own. Do not
   * call it from an observer.
   *
   * @throws SaveStateException if the state is damaged, or is of another design or timing mode. The
   *     chip is then as it was.
   */
  public void restore(SaveState state) {
    state.requireFit(design, mode);
    // A spare chip tries the fields first. It shares the memories, which fields do not touch.
    try (Chip spare = new Chip(builder(design).timing(mode).threads(1), memories)) {
      spare.host.transfer(state.fields());
      host.transfer(state.fields());
    } catch (BadState e) {
      throw SaveState.refusal(e);
    }
    state.loadMemories(memories);
    frames = state.frames();
    restoredFrames = frames;
  }

  @Override
  public void close() {
    engine.close();
  }

  private void flipped(Surface picture) {
    frameObserver.accept(new FlippedFrame(++frames, picture, scanout, engine));
  }

  private static Statistics statistics(int frames, WorkCounts work, @Nullable TimingTotals time) {
    Map<String, Long> counters = new LinkedHashMap<>();
    for (Counter counter : Counter.values()) {
      counters.put(counter.key(), work.get(counter));
    }
    if (time == null) {
      TimingModels.counterKeys().forEach(key -> counters.put(key, 0L));
      return new Statistics(frames, 0, counters);
    }
    counters.putAll(time.counters());
    return new Statistics(frames, time.cycles(), counters);
  }

  /** Chooses how a chip is emulated. None of these choices changes a pixel. */
  public static final class Builder {
    private final ChipDesign design;
    private final List<FragmentProbe> probes = new ArrayList<>();
    private Timing timing = Timing.FAST;
    private @Nullable TimingModel model;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean vector = true;
    private long scalarEffort;
    private Consumer<Frame> frameObserver = frame -> {};

    private Builder(ChipDesign design) {
      this.design = design;
    }

    /** {@link Timing#FAST} by default. */
    public Builder timing(Timing timing) {
      this.timing = timing;
      return this;
    }

    /** Host threads, counting the one that uses the bus. By default, one per core. */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException("a chip needs at least 1 thread, not " + threads);
      }
      this.threads = threads;
      return this;
    }

    /**
     * Whether to use the Vector API where the JVM has the module jdk.incubator.vector. On by
     * default.
     */
    public Builder vector(boolean vector) {
      this.vector = vector;
      return this;
    }

    /**
     * Adds an observer, which is called on the bus's thread at each flip. It must not use the bus.
     */
    public Builder onFrame(Consumer<Frame> observer) {
      frameObserver = frameObserver.andThen(observer);
      return this;
    }

    public Builder instrument(Instrument instrument) {
      if (instrument instanceof TimingModel replacement) {
        model = replacement;
      } else if (instrument instanceof FragmentProbe probe) {
        probes.add(probe);
      } else if (instrument instanceof ScalarStart start) {
        scalarEffort = start.effort();
      } else {
        throw new IllegalArgumentException(instrument + " is not one of Fathom's instruments");
      }
      return this;
    }

    public Chip build() {
      return new Chip(
          this,
          new AddressSpace(
              new Memory("video memory", Capabilities.videoMemoryBytes(design)),
              new Memory("host memory", Capabilities.hostMemoryBytes(design))));
    }

    private @Nullable TimingModel timingModel() {
      if (model != null) {
        return model;
      }
      return timing == Timing.OFF ? null : TimingModels.create(timing, design);
    }
  }
}
