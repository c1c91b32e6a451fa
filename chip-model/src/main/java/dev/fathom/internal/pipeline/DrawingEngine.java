package dev.fathom.internal.pipeline;

import static dev.fathom.spec.SurfaceRegisters.COLOR_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.SCANOUT_ADDRESS;
import static dev.fathom.spec.SurfaceRegisters.SCANOUT_FORMAT;
import static dev.fathom.spec.SurfaceRegisters.SCANOUT_SIZE;

import dev.fathom.internal.command.Blit;
import dev.fathom.internal.command.DrawCommand;
import dev.fathom.internal.command.Engine;
import dev.fathom.internal.memory.AddressSpace;
import dev.fathom.internal.memory.SavedSurfaces;
import dev.fathom.internal.memory.Surface;
import dev.fathom.internal.raster.Box;
import dev.fathom.internal.raster.Culler;
import dev.fathom.internal.raster.Geometry;
import dev.fathom.internal.raster.Shape;
import dev.fathom.internal.rop.Clear;
import dev.fathom.internal.rop.RenderTarget;
import dev.fathom.internal.rop.RopState;
import dev.fathom.internal.saved.StateFields;
import dev.fathom.internal.state.RegisterValues;
import dev.fathom.internal.texture.Stage;
import dev.fathom.internal.work.BlitWork;
import dev.fathom.internal.work.ClearWork;
import dev.fathom.internal.work.DrawWork;
import dev.fathom.internal.work.WorkListener;
import dev.fathom.spec.CommandSource;
import dev.fathom.spec.Counter;
import dev.fathom.spec.Register;
import dev.fathom.spec.RegisterMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Everything behind the command processor. All calls come on the bus's thread. */
public final class DrawingEngine implements Engine, AutoCloseable {
  private final RegisterValues registers;
  private final AddressSpace memories;
  private final Consumer<Surface> onFlip;
  private final List<FragmentProbe> probes;
  private final boolean records;
  private final StateDecoder decoder;
  private final TwinChoice twins;
  private final Culler culler = new Culler();
  private final Ledger ledger;
  private final SceneQueue scenes;

  private int drawsInFrame;
  private int earlyStatus;
  private int clearedPixel;
  private long samplesAtReset;
  private @Nullable Surface lastDepth;
  private @Nullable Surface shown;

  /**
   * @param onFlip is given each picture, and may call {@link #beforeRead} to look at it
   */
  public DrawingEngine(
      PipelineOptions options,
      RegisterValues registers,
      AddressSpace memories,
      Consumer<Surface> onFlip) {
    this.registers = registers;
    this.memories = memories;
    this.onFlip = onFlip;
    probes = options.probes();
    records = options.listener() != null;
    decoder = new StateDecoder(registers, memories.video(), options.design());
    twins = new TwinChoice(options);
    ledger = new Ledger(options.listener());
    scenes = new SceneQueue(new Scheduler(options, memories.video(), ledger), memories.video());
  }

  /** Queues a call to the timing model, if there is one, behind the work so far. */
  public void record(Consumer<WorkListener> call) {
    if (records) {
      scenes.current().record.add(call);
    }
  }

  /** Waits until the counters and the timing model have heard of everything so far. */
  public void finish() {
    scenes.finishAll();
  }

  @Override
  public void beforeRead(int address, long bytes) {
    scenes.beforeRead(address, bytes);
  }

  /** Makes a range of video memory fit to write. */
  public void beforeWrite(int address, long bytes) {
    scenes.beforeWrite(address, bytes);
  }

  public WorkCounts total() {
    finish();
    return ledger.total.copy();
  }

  public List<WorkCounts> totalsAtFlips() {
    finish();
    return List.copyOf(ledger.totalsAtFlips);
  }

  /** The picture of the last flip since the reset. */
  public Optional<Surface> shown() {
    return Optional.ofNullable(shown);
  }

  /**
   * Saves or restores the engine. Call it once the work is finished and the registers are restored.
   */
  public void transfer(StateFields fields) {
    drawsInFrame = fields.word("draws_in_frame", drawsInFrame);
    earlyStatus = fields.word("early_status", earlyStatus);
    clearedPixel = fields.word("cleared_pixel", clearedPixel);
    samplesAtReset = fields.count("samples_at_reset", samplesAtReset);
    lastDepth = transfer(fields, "last_depth", lastDepth);
    shown = transfer(fields, "shown", shown);
    ledger.transfer(fields);
    if (fields.isRestoring()) {
      // Whatever was worked out from the registers or from memory is out of date.
      for (Register register : RegisterMap.all()) {
        decoder.changed(register.offset());
        ledger.registers.mirror(register.offset(), registers.get(register));
      }
      scenes.forget(0, memories.video().sizeBytes());
    }
  }

  private @Nullable Surface transfer(StateFields fields, String key, @Nullable Surface surface) {
    Surface saved = SavedSurfaces.transfer(fields, key, surface);
    fields.require(
        saved == null || memories.video().holds(saved.address(), saved.sizeBytes(), 1), key);
    return saved;
  }

  /** The value of EARLY_Z_STATUS. */
  public int earlyStatus() {
    return earlyStatus;
  }

  /** The value of SAMPLES_PASSED. */
  public int samplesPassed() {
    return (int) (total().get(Counter.DEPTH_PASSED) - samplesAtReset);
  }

  public void reset() {
    samplesAtReset = total().get(Counter.DEPTH_PASSED);
    earlyStatus = 0;
    shown = null;
  }

  @Override
  public void command(CommandSource source, int address, int words, boolean startsPacket) {
    Scene scene = scenes.current();
    scene.counts.add(Counter.COMMAND_PACKETS, startsPacket ? 1 : 0);
    scene.counts.add(Counter.COMMAND_WORDS, words);
    if (records) {
      scene.record.command(source, address, words);
    }
  }

  @Override
  public void stateChange(int offset, int before, int after) {
    decoder.changed(offset);
    if (records) {
      scenes.same().record.stateChange(offset, before, after);
    }
  }

  @Override
  public void draw(DrawCommand draw) {
    DrawState state = decoder.drawState();
    for (Stage stage : state.stages()) {
      scenes.reach(stage.textureEnd());
    }
    RopState rop = state.rop();
    earlyStatus = rop.plan().status();
    lastDepth = rop.target().depth();
    drawsInFrame++;
    WorkCounts counts = scenes.current().counts;
    counts.add(Counter.COMMAND_DRAWS, 1);
    counts.add(rop.plan().drawCounter(), 1);
    counts.add(Counter.COMMAND_VERTICES, draw.vertexCount);
    counts.add(
        Counter.COMMAND_WORDS,
        draw.inline ? draw.vertexCount * state.raster().layout().words() : 0);
    if (records) {
      DrawWork work = describe(draw, state);
      record(listener -> listener.beginDraw(work));
    }
    for (int done = 0; done < draw.primitiveCount; ) {
      done += addPrimitives(draw, state, done);
    }
    record(WorkListener::endWork);
  }

  /** Adds as many of a draw's remaining primitives as one scene will take, and returns how many. */
  private int addPrimitives(DrawCommand draw, DrawState state, int first) {
    RenderTarget target = state.rop().target();
    Scene scene = scenes.drawingTo(target);
    Geometry geometry = scene.geometry;
    Shape shape = Shape.of(draw.primitive);
    int vertexWords = state.raster().layout().words();
    int from = geometry.primitiveCount();
    int firstVertex =
        geometry.addVertices(draw.vertexWords, draw.firstWord, draw.vertexCount * vertexWords);
    geometry.addPrimitives(
        draw.vertexNumbers, first, draw.primitiveCount, firstVertex, vertexWords);
    culler.bound(twins.vector(), state.raster(), shape, geometry, from, geometry.primitiveCount());
    long pixelsBefore = scene.pixels();
    DrawJob job =
        new DrawJob(
            state, shape, drawsInFrame, draw.tag, from, scene.bin(from, geometry.primitiveCount()));
    scene.jobs.add(job);
    twins.add(
        scene.pixels() - pixelsBefore + (long) (job.to() - from) * Scene.SETUP_WEIGHT,
        state.stages().length);
    scene.vector = twins.vector();
    Surface depth = target.depth();
    scene.serial |=
        state.samples(target.color().address(), target.color().sizeBytes())
            || (depth != null && state.samples(depth.address(), depth.sizeBytes()));
    if (records) {
      scene.record.primitives(job, draw.vertexNumbers, first);
    }
    return job.to() - job.from();
  }

  private DrawWork describe(DrawCommand draw, DrawState state) {
    RopState rop = state.rop();
    return new DrawWork(
        draw.tag,
        draw.primitive,
        draw.inline,
        draw.vertexAddress,
        draw.vertexCount,
        state.raster().layout(),
        draw.indexType,
        draw.indexAddress,
        draw.indexCount,
        state.stages().length,
        earlyStatus,
        rop.target().color(),
        rop.usesDepthBuffer() ? rop.target().depth() : null,
        rop.readsColor(),
        rop.writesColor(),
        ledger.registers::get);
  }

  @Override
  public void clear(int buffers, int color, float depth, int stencil) {
    RenderTarget target = decoder.target();
    Box box = decoder.raster().scissor();
    Clear clear = Clear.decode(registers, target, buffers, color, depth, stencil);
    lastDepth = target.depth();
    if (box.isEmpty() || (clear.colorBits() == 0 && clear.depthBits() == 0)) {
      return;
    }
    clearedPixel = clear.clearedPixelAfter(clearedPixel);
    ClearWork work =
        new ClearWork(
            clear.colorBits() != 0 ? target.color() : null,
            clear.colorBits() != 0 && clear.keepsSomeColor(),
            clear.depthBits() != 0 ? target.depth() : null,
            clear.depthBits() != 0 && clear.keepsSomeDepth(),
            clearedPixel);
    record(listener -> listener.beginClear(work));
    Scene scene = scenes.drawingTo(target);
    ClearJob job = new ClearJob(clear, box, ~scene.jobs.size(), clearedPixel);
    scene.addClear(job);
    twins.add(box.pixels(), 0);
    scene.vector = twins.vector();
    scene.counts.add(Counter.CLEAR_PIXELS, box.pixels());
    if (records) {
      scene.record.clearBlocks(job);
    }
    record(WorkListener::endWork);
  }

  @Override
  public void blit(Blit blit) {
    beforeRead(blit.source().address(), blit.reachBytes(blit.source()));
    beforeWrite(blit.destination().address(), blit.reachBytes(blit.destination()));
    blit.run(memories);
    scenes.current().counts.add(Counter.BLIT_PIXELS, (long) blit.width() * blit.height());
    record(
        listener ->
            listener.blit(
                new BlitWork(
                    blit.source(),
                    blit.destination(),
                    blit.width(),
                    blit.height(),
                    blit.bytesPerPixel(),
                    blit.isMasked())));
  }

  @Override
  public void writeSamples(int address) {
    int samples = samplesPassed();
    beforeWrite(address, Integer.BYTES);
    memories.memoryOf(address).write(AddressSpace.offsetOf(address), samples);
    record(listener -> listener.storeWord(address));
  }

  @Override
  public void waitForVerticalBlank() {
    record(WorkListener::waitForVerticalBlank);
  }

  @Override
  public void flip() {
    Surface picture =
        Surface.checked(
            memories.video(),
            registers.get(SCANOUT_ADDRESS),
            registers.get(SCANOUT_SIZE),
            COLOR_FORMAT.decode(registers.get(SCANOUT_FORMAT)));
    record(listener -> listener.flip(picture));
    scenes.same().endsFrame = true;
    scenes.submit();
    drawsInFrame = 0;
    shown = picture;
    for (FragmentProbe probe : probes) {
      scenes.finishDrawing();
      probe.endFrame(memories.video(), picture, lastDepth);
    }
    onFlip.accept(picture);
  }

  @Override
  public void marker() {
    record(WorkListener::marker);
  }

  @Override
  public void close() {
    scenes.close();
  }
}
