package dev.fathom.internal.timing.fast;

import dev.fathom.internal.memory.Surface;
import dev.fathom.internal.memory.timing.Client;
import dev.fathom.internal.memory.timing.Requests;
import dev.fathom.internal.memory.timing.Tally;
import dev.fathom.internal.saved.NumberReader;
import dev.fathom.internal.saved.StateFields;
import dev.fathom.internal.timing.Batch;
import dev.fathom.internal.timing.Feed;
import dev.fathom.internal.timing.Ledger;
import dev.fathom.internal.timing.Pipeline;
import dev.fathom.internal.timing.Probe;
import dev.fathom.internal.timing.Reading;
import dev.fathom.internal.timing.Time;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.Parameters;
import dev.fathom.spec.TimingCounter;
import dev.fathom.spec.Unit;
import java.util.ArrayDeque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units as servers joined by bounded queues, stepped once per job. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays, and are never stored.
public final class FastPipeline implements Pipeline {
  private final Ledger ledger;
  private final @Nullable Probe probe;
  private final Tally tally = new Tally();
  private final FastFifo fifo;
  private final Server command = new Server(0);
  private final Server setup;
  private final Server raster;
  private final Server depth;
  private final Server texture;
  private final Server rop;
  private final FastMemory memory;
  private final FastMemory textureMemory;
  private final Requests.Sink sink = this::request;
  private final long pipelineTime;
  private final long displayTime;

  /** When the markers that the host has not yet seen will pass. */
  private final ArrayDeque<Long> markers = new ArrayDeque<>();

  /** When the data that each unit needs for the current batch is back. */
  private final long[] dataReady = new long[Unit.values().length];

  private Batch batch = new Batch();
  private long markersPassed;
  private long hostTime;
  private long drainTime;
  private long work;

  public FastPipeline(ChipDesign design, Ledger ledger, @Nullable Probe probe) {
    this.ledger = ledger;
    this.probe = probe;
    fifo = new FastFifo(design);
    setup = new Server(design.get(Parameters.SETUP_QUEUE));
    raster = new Server(design.get(Parameters.RASTER_QUEUE));
    depth = new Server(design.get(Parameters.DEPTH_QUEUE));
    texture = new Server(design.get(Parameters.TEXTURE_QUEUE));
    rop = new Server(design.get(Parameters.ROP_QUEUE));
    memory = new FastMemory(design, design.get(Parameters.MEMORY_BUS_BITS), tally);
    int textureBits = design.get(Parameters.TEXTURE_BUS_BITS);
    textureMemory = textureBits == 0 ? memory : new FastMemory(design, textureBits, tally);
    pipelineTime = design.get(Parameters.DRAIN_CYCLES) * Time.CYCLE;
    displayTime = Time.displayCycles(design) * Time.CYCLE;
  }

  @Override
  public void beginWork(long number) {
    work = number;
  }

  @Override
  public void command(Feed feed, int words) {
    fifo.feed(feed, words, hostTime, command);
    if (feed != Feed.VIDEO) {
      served(Unit.BUS, fifo.bus());
    }
    served(Unit.COMMAND, command);
  }

  @Override
  public void primitive(Feed feed, int words, long setupTime, boolean drawn) {
    command(feed, words);
    setup.takeFrom(command);
    setup.work(setupTime);
    served(Unit.SETUP, setup);
    if (drawn) {
      raster.takeFrom(setup);
    }
  }

  @Override
  public void batch(Batch next, Requests requests) {
    batch = next;
    raster.begin(0);
    raster.work(next.rasterTime);
    served(Unit.RASTER, raster);
    requests.sendTo(sink);
    pass(Unit.DEPTH, depth, raster, next.depthTime);
    pass(Unit.TEXTURE, texture, depth, next.textureTime);
    pass(Unit.ROP, rop, texture, next.ropTime);
  }

  @Override
  public void drain(boolean untilVerticalBlank) {
    command.begin(hostTime);
    long empty = Math.max(Time.floor(lastUnitFree()), lastMemoryFree());
    long end = Time.next(empty + pipelineTime);
    if (untilVerticalBlank) {
      end = (end + displayTime - 1) / displayTime * displayTime;
    }
    drainTime += end - command.free();
    if (probe != null) {
      probe.drained(command.free(), end);
    }
    command.blockUntil(end);
  }

  @Override
  public void flip(Surface picture, Tally planned) {
    drain(false);
    ledger.flip(readAt(command.free(), planned));
    memory.show(picture, command.free());
  }

  @Override
  public void marker() {
    markersPassed();
    markers.add(unitsIdle());
  }

  @Override
  public void hostIdles(long cycles) {
    hostTime = now() + cycles * Time.CYCLE;
  }

  @Override
  public void hostWaitsForMarkers(long count) {
    hostTime = now();
    for (; markersPassed < count && !markers.isEmpty(); markersPassed++) {
      hostTime = Math.max(hostTime, markers.remove());
    }
  }

  @Override
  public void hostWaitsForIdle() {
    hostTime = Math.max(now(), idle());
  }

  @Override
  public long hostCycle() {
    return Time.cycles(now());
  }

  @Override
  public boolean isBusy() {
    return idle() > now();
  }

  @Override
  public int fifoLevel() {
    return fifo.level(now());
  }

  @Override
  public long markersPassed() {
    for (; !markers.isEmpty() && markers.element() <= now(); markersPassed++) {
      markers.remove();
    }
    return markersPassed;
  }

  @Override
  public Reading read(Tally planned) {
    return readAt(now(), planned);
  }

  private void request(Client client, int[] pages, int[] sizes, int count) {
    FastMemory target = client.usesTextureMemory() ? textureMemory : memory;
    long ready = target.request(raster, pages, sizes, count, client.writes());
    Unit waiter = batch.waiterFor(client);
    if (waiter != null) {
      dataReady[waiter.ordinal()] = ready;
    }
  }

  private void pass(Unit unit, Server server, Server before, long time) {
    server.takeFrom(before);
    server.awaitMemory(dataReady[unit.ordinal()]);
    server.work(time);
    served(unit, server);
  }

  private void served(Unit unit, Server server) {
    if (probe != null) {
      probe.served(unit, work, server.started(), server.free());
    }
  }

  private long now() {
    return Math.max(hostTime, fifo.hostFree());
  }

  private long lastUnitFree() {
    return Math.max(command.free(), Math.max(setup.free(), rop.free()));
  }

  private long lastMemoryFree() {
    return Math.max(memory.free(), textureMemory.free());
  }

  /** The first cycle in which no unit has work. */
  private long unitsIdle() {
    long last = lastUnitFree();
    return last == 0 ? 0 : Time.next(last);
  }

  private long idle() {
    return Math.max(unitsIdle(), lastMemoryFree());
  }

  private Reading readAt(long time, Tally planned) {
    memory.catchUp(time);
    textureMemory.catchUp(time);
    Tally counts = planned.plus(tally);
    counts.add(TimingCounter.BUS_STALL_CYCLES, Time.cycles(fifo.stallTime()));
    counts.add(TimingCounter.DRAIN_CYCLES, Time.cycles(drainTime));
    Reading reading = new Reading(Time.cycles(time), counts);
    fifo.bus().report(Unit.BUS, reading);
    command.report(Unit.COMMAND, reading);
    setup.report(Unit.SETUP, reading);
    raster.report(Unit.RASTER, reading);
    depth.report(Unit.DEPTH, reading);
    texture.report(Unit.TEXTURE, reading);
    rop.report(Unit.ROP, reading);
    memory.report(Unit.MEMORY, reading);
    if (textureMemory != memory) {
      textureMemory.report(Unit.TEXTURE_MEMORY, reading);
    }
    return reading;
  }

  @Override
  public void transfer(StateFields all, long markersSent) {
    StateFields fields = all.part("fast");
    tally.transfer(fields.part("counters"));
    fifo.transfer(fields.part("fifo"));
    command.transfer(fields.part("command"));
    setup.transfer(fields.part("setup"));
    raster.transfer(fields.part("raster"));
    depth.transfer(fields.part("depth"));
    texture.transfer(fields.part("texture"));
    rop.transfer(fields.part("rop"));
    memory.transfer(fields.part("memory"));
    if (textureMemory != memory) {
      textureMemory.transfer(fields.part("texture_memory"));
    }
    Map.of("depth_data", Unit.DEPTH, "texture_data", Unit.TEXTURE, "rop_data", Unit.ROP)
        .forEach(
            (key, unit) ->
                dataReady[unit.ordinal()] = fields.count(key, dataReady[unit.ordinal()]));
    hostTime = fields.count("host", hostTime);
    drainTime = fields.count("drained", drainTime);
    fields.list("markers", markers, (time, out) -> out.put(time), NumberReader::count);
    markersPassed = markersSent - markers.size();
    fields.require(markersPassed >= 0, "markers");
  }
}
