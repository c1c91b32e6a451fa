package dev.fathom.spec;

import static dev.fathom.spec.Parameter.choice;
import static dev.fathom.spec.Parameter.flag;
import static dev.fathom.spec.Parameter.integer;
import static dev.fathom.spec.Parameter.oneOf;
import static dev.fathom.spec.Parameter.real;

import java.util.ArrayList;
import java.util.List;

/** Every design parameter, with the default chip's values. */
public final class Parameters {
  private static final List<Parameter<?>> ALL = new ArrayList<>();

  public static final Parameter<Double> CORE_MHZ =
      add(
          real(
              "clock.core_mhz",
              "MHz",
              200,
              1,
              5000,
              "The clock of every unit but the memory. Cycles are counted in it."));
  public static final Parameter<Double> MEMORY_MHZ =
      add(real("clock.memory_mhz", "MHz", 200, 1, 5000, "The memory's clock."));

  public static final Parameter<String> BUS_TYPE =
      add(
          choice(
              "bus.type",
              List.of("agp4x", "agp2x", "agp1x", "pci"),
              "The host bus: 1066, 533, 266 or 133 MB/s at its peak."));
  public static final Parameter<Double> BUS_BURST_WORDS =
      add(
          real(
              "bus.burst_words",
              "words",
              64,
              1,
              65536,
              "The mean length of a burst. Each spends one more word time on its address."));
  public static final Parameter<Double> BUS_LATENCY_NS =
      add(
          real(
              "bus.latency_ns",
              "ns",
              150,
              0,
              10000,
              "The wait for a register read, and for the first word of a DMA stream."));
  public static final Parameter<Integer> HOST_MEMORY_MB =
      add(
          integer(
              "bus.host_memory_mb",
              "MiB",
              16,
              4,
              256,
              "The host memory that the chip can reach by DMA."));

  public static final Parameter<Integer> FIFO_WORDS =
      add(integer("command.fifo_words", "words", 256, 1, 65536, "The depth of the command FIFO."));
  public static final Parameter<Integer> COMMAND_WORDS_PER_CLOCK =
      add(
          integer(
              "command.words_per_clock",
              "words",
              4,
              1,
              64,
              "The words that the command processor takes in a cycle."));
  public static final Parameter<Integer> VERTEX_CACHE_ENTRIES =
      add(
          integer(
              "command.vertex_cache_entries",
              "vertices",
              16,
              0,
              1024,
              "The latest vertices that an indexed draw does not fetch again."));
  public static final Parameter<String> STATE_DRAINS =
      add(
          choice(
              "command.state_drains",
              List.of("surfaces", "modes", "all"),
              "The changes of state that drain the pipeline: of the surfaces; also of the depth"
                  + " mode, scissor box, fog colour and constant colours; or all."));
  public static final Parameter<Integer> DRAIN_CYCLES =
      add(
          integer(
              "command.drain_cycles",
              "cycles",
              32,
              0,
              1000,
              "The length of the pipeline, which a drain waits out after the last unit has"
                  + " finished."));

  public static final Parameter<Boolean> SETUP_ON_HOST =
      add(
          flag(
              "setup.on_host",
              false,
              "The host culls and works out the gradients. The bus carries 7 words a primitive and"
                  + " 3 for each value in use, in place of vertices and indices."));
  public static final Parameter<Double> SETUP_CYCLES =
      add(real("setup.cycles", "cycles", 8, 0.25, 1000, "The time to set up a primitive."));
  public static final Parameter<Double> SETUP_TEXTURED_CYCLES =
      add(
          real(
              "setup.textured_cycles",
              "cycles",
              0,
              0,
              1000,
              "The time that the texture unit needs for its own setup of a textured primitive,"
                  + " beside the rasterizer's."));
  public static final Parameter<Double> SETUP_CULL_CYCLES =
      add(real("setup.cull_cycles", "cycles", 4, 0.25, 1000, "The time to discard a primitive."));
  public static final Parameter<Integer> SETUP_QUEUE =
      add(
          integer(
              "setup.queue_primitives",
              "primitives",
              4,
              1,
              1024,
              "The depth of the queue into setup."));

  public static final Parameter<Integer> PIXELS_PER_CLOCK =
      add(
          integer(
              "raster.pixels_per_clock",
              "pixels",
              4,
              1,
              64,
              "The fragments that the rasterizer makes in a cycle."));
  public static final Parameter<Integer> STAMP_PIXELS =
      add(
          oneOf(
              "raster.stamp_pixels",
              "pixels",
              4,
              List.of(1, 2, 4),
              "The pixels that travel together: one, a pair or a 2×2 quad. A stamp with any"
                  + " fragment takes the time of a full one in every unit."));
  public static final Parameter<Double> SPAN_CYCLES =
      add(
          real(
              "raster.span_cycles",
              "cycles",
              0,
              0,
              100,
              "The time to find the start of each row of a primitive. Zero for a rasterizer that"
                  + " walks tiles."));
  public static final Parameter<Integer> BATCH_BYTES =
      add(
          integer(
              "raster.batch_bytes",
              "bytes",
              1024,
              32,
              4096,
              "The most of a primitive's colour that travels as one batch of 4×4 blocks. A batch's"
                  + " memory requests are sorted by client and page."));
  public static final Parameter<Integer> RASTER_QUEUE =
      add(
          integer(
              "raster.queue_primitives",
              "primitives",
              16,
              1,
              1024,
              "The depth of the queue into the rasterizer."));

  public static final Parameter<Integer> DEPTH_BITS =
      add(
          oneOf(
              "depth.bits",
              "bits",
              24,
              List.of(16, 24),
              "The depth buffer that drivers are told to use. Only 24 bits come with stencil."));
  public static final Parameter<Boolean> EARLY_Z =
      add(flag("depth.early", true, "Test depth and stencil before texturing where that is safe."));
  public static final Parameter<Boolean> HIERARCHICAL_Z =
      add(
          flag(
              "depth.hierarchical", true, "Reject whole tiles by their least and greatest depth."));
  public static final Parameter<Integer> DEPTH_TILE_PIXELS =
      add(
          oneOf(
              "depth.tile_pixels",
              "pixels",
              8,
              List.of(4, 8, 16, 32),
              "The side of a tile of hierarchical Z."));
  public static final Parameter<Integer> DEPTH_TILE_STORAGE_KB =
      add(
          integer(
              "depth.tile_storage_kb",
              "KiB",
              128,
              1,
              8192,
              "On-chip storage for hierarchical Z, at 6 bytes a tile. Tiles that do not fit,"
                  + " counted row by row from the top, are never rejected."));
  public static final Parameter<Integer> TILE_PIXELS_PER_CLOCK =
      add(
          integer(
              "depth.tile_pixels_per_clock",
              "pixels",
              64,
              1,
              1024,
              "The pixels that hierarchical Z rejects, or a fast clear marks, in a cycle."));
  public static final Parameter<Boolean> DEPTH_COMPRESSION =
      add(
          flag(
              "depth.compression",
              true,
              "Move blocks of depth to and from memory in a lossless compressed form where they"
                  + " have one."));
  public static final Parameter<Boolean> FAST_CLEAR =
      add(
          flag(
              "depth.fast_clear",
              true,
              "Clear whole blocks of depth by marking them on the chip, with no memory traffic."));
  public static final Parameter<Integer> DEPTH_STATE_STORAGE_KB =
      add(
          integer(
              "depth.state_storage_kb",
              "KiB",
              32,
              1,
              256,
              "On-chip storage for compression and fast clear, at 2 bits a 4×4 block. Blocks that"
                  + " do not fit, counted in address order, stay plain."));
  public static final Parameter<Integer> DEPTH_PIXELS_PER_CLOCK =
      add(
          integer(
              "depth.pixels_per_clock",
              "pixels",
              8,
              1,
              64,
              "The fragments that early-Z tests in a cycle."));
  public static final Parameter<Integer> DEPTH_CACHE_KB =
      add(
          oneOf(
              "depth.cache_kb",
              "KiB",
              16,
              powersOfTwo(1, 1024),
              "The size of the direct-mapped depth cache."));
  public static final Parameter<Integer> DEPTH_QUEUE =
      add(
          integer(
              "depth.queue_batches",
              "batches",
              16,
              1,
              1024,
              "The depth of the queue into early-Z, where batches wait out the latency of"
                  + " memory."));

  public static final Parameter<Integer> TEXTURE_UNITS =
      add(
          integer(
              "texture.units",
              "textures",
              8,
              1,
              TextureRegisters.MAX_TEXTURE_UNITS,
              "How many textures one pass can apply."));
  public static final Parameter<Integer> TEXTURE_MAX_SIZE =
      add(
          oneOf(
              "texture.max_size",
              "texels",
              2048,
              List.of(64, 128, 256, 512, 1024, 2048, 4096),
              "The longest side of a texture."));
  public static final Parameter<Integer> TEXEL_BITS =
      add(
          oneOf(
              "texture.texel_bits",
              "bits",
              32,
              List.of(16, 32),
              "The size of texel that drivers are told to use."));
  public static final Parameter<Integer> TEXTURE_PIPES =
      add(
          integer(
              "texture.pipes", "pixels", 4, 1, 64, "The fragments that are shaded side by side."));
  public static final Parameter<Integer> SAMPLERS_PER_PIPE =
      add(
          integer(
              "texture.samplers_per_pipe",
              "look-ups",
              2,
              1,
              16,
              "The nearest or bilinear look-ups that a pipe makes in a cycle. A fragment that needs"
                  + " more takes more cycles."));
  public static final Parameter<Integer> TEXTURE_CACHE_KB =
      add(
          oneOf(
              "texture.cache_kb",
              "KiB",
              16,
              powersOfTwo(1, 1024),
              "The size of the two-way texture cache."));
  public static final Parameter<Integer> TEXTURE_QUEUE =
      add(
          integer(
              "texture.queue_batches",
              "batches",
              4,
              1,
              1024,
              "The depth of the queue into the texture unit."));

  public static final Parameter<Integer> COLOR_BITS =
      add(
          oneOf(
              "rop.color_bits",
              "bits",
              32,
              List.of(16, 32),
              "The colour buffer that drivers are told to use: RGB565 or RGBA8."));
  public static final Parameter<Integer> ROP_PIXELS_PER_CLOCK =
      add(
          integer(
              "rop.pixels_per_clock",
              "pixels",
              4,
              1,
              64,
              "The fragments that the ROP tests, blends and writes in a cycle, and the pixels that"
                  + " it blits."));
  public static final Parameter<Integer> CLEAR_PIXELS_PER_CLOCK =
      add(
          integer(
              "rop.clear_pixels_per_clock",
              "pixels",
              16,
              1,
              256,
              "The pixels that a clear fills in a cycle."));
  public static final Parameter<Integer> COLOR_CACHE_KB =
      add(
          oneOf(
              "rop.cache_kb",
              "KiB",
              16,
              powersOfTwo(1, 1024),
              "The size of the direct-mapped colour cache."));
  public static final Parameter<Integer> ROP_QUEUE =
      add(
          integer(
              "rop.queue_batches", "batches", 4, 1, 1024, "The depth of the queue into the ROP."));

  public static final Parameter<Integer> MEMORY_MB =
      add(integer("memory.size_mb", "MiB", 128, 1, 512, "The size of video memory."));
  public static final Parameter<String> MEMORY_TYPE =
      add(
          choice(
              "memory.type",
              List.of("ddr", "sdr", "edo"),
              "The kind of DRAM. DDR moves two words a clock, and EDO has one bank."));
  public static final Parameter<Integer> MEMORY_BUS_BITS =
      add(
          oneOf(
              "memory.bus_bits",
              "bits",
              128,
              List.of(16, 32, 64, 128, 256, 512),
              "The width of the path to video memory."));
  public static final Parameter<Integer> TEXTURE_BUS_BITS =
      add(
          oneOf(
              "memory.texture_bus_bits",
              "bits",
              0,
              List.of(0, 16, 32, 64, 128, 256, 512),
              "The width of the path to a second memory of the same kind, for textures. Zero for"
                  + " none."));
  public static final Parameter<Boolean> INTERLEAVED_DEPTH =
      add(
          flag(
              "memory.interleaved_depth",
              false,
              "Colour and depth share memory words and move together, in pairs of pixels, with no"
                  + " cache, compression or fast clear."));
  public static final Parameter<Integer> MEMORY_BANKS =
      add(
          oneOf(
              "memory.banks",
              "banks",
              4,
              powersOfTwo(1, 32),
              "The banks, each with one open page."));
  public static final Parameter<Integer> PAGE_BYTES =
      add(
          oneOf(
              "memory.page_bytes",
              "bytes",
              4096,
              powersOfTwo(512, 32768),
              "The size of a page across the whole bus."));
  public static final Parameter<Integer> CAS_CLOCKS =
      add(
          integer(
              "memory.cas_clocks", "memory clocks", 3, 0, 100, "From a read to its data (CL)."));
  public static final Parameter<Integer> ACTIVATE_CLOCKS =
      add(
          integer(
              "memory.activate_clocks",
              "memory clocks",
              4,
              0,
              100,
              "From opening a page to its first access (tRCD)."));
  public static final Parameter<Integer> PRECHARGE_CLOCKS =
      add(
          integer(
              "memory.precharge_clocks",
              "memory clocks",
              4,
              0,
              100,
              "The time to close a page (tRP)."));
  public static final Parameter<Integer> ROW_CYCLE_CLOCKS =
      add(
          integer(
              "memory.row_cycle_clocks",
              "memory clocks",
              12,
              0,
              200,
              "The least time between opening two pages of a bank (tRC)."));
  public static final Parameter<Integer> TURNAROUND_CLOCKS =
      add(
          integer(
              "memory.turnaround_clocks",
              "memory clocks",
              3,
              0,
              100,
              "The gap on the data bus between a read and a write, either way."));
  public static final Parameter<Integer> REFRESH_CLOCKS =
      add(
          integer(
              "memory.refresh_clocks",
              "memory clocks",
              14,
              0,
              1000,
              "The time of a refresh (tRFC), which closes every page. Zero for none."));
  public static final Parameter<Double> REFRESH_INTERVAL_US =
      add(
          real(
              "memory.refresh_interval_us",
              "microseconds",
              7.8,
              1,
              1000,
              "The time between refreshes."));
  public static final Parameter<Integer> MEMORY_QUEUE =
      add(
          integer(
              "memory.queue_requests",
              "requests",
              32,
              1,
              1024,
              "The depth of the controller's queue. A request is one client's reads or writes in"
                  + " one page."));

  public static final Parameter<Double> DISPLAY_HZ =
      add(real("scanout.refresh_hz", "Hz", 60, 1, 500, "How often the display reads the picture."));
  public static final Parameter<Integer> SCANOUT_BURST_BYTES =
      add(
          oneOf(
              "scanout.burst_bytes",
              "bytes",
              512,
              powersOfTwo(64, 4096),
              "The bytes that scan-out reads at a time."));
  public static final Parameter<Boolean> DITHER_FILTER =
      add(
          flag(
              "scanout.dither_filter",
              false,
              "Scan-out has the filter that smooths dither in 16-bit pictures."));

  private Parameters() {}

  /** All parameters, in the order of the manual. */
  public static List<Parameter<?>> all() {
    return List.copyOf(ALL);
  }

  /**
   * The parameter with a key, in any letter case.
   *
   * @throws DesignException if there is none; the message names the nearest key
   */
  public static Parameter<?> named(String key) {
    for (Parameter<?> parameter : ALL) {
      if (parameter.key().equalsIgnoreCase(key.strip())) {
        return parameter;
      }
    }
    String nearest = NearestKey.to(key, ALL.stream().map(Parameter::key).toList());
    throw new DesignException("unknown parameter '" + key + "'; the nearest is " + nearest);
  }

  private static List<Integer> powersOfTwo(int min, int max) {
    List<Integer> powers = new ArrayList<>();
    for (int power = min; power <= max; power *= 2) {
      powers.add(power);
    }
    return powers;
  }

  private static <T> Parameter<T> add(Parameter<T> parameter) {
    ALL.add(parameter);
    return parameter;
  }
}
