package dev.fathom.internal.memory.timing;

import dev.fathom.internal.saved.NumberReader;
import dev.fathom.internal.saved.NumberWriter;
import dev.fathom.internal.saved.StateFields;
import dev.fathom.spec.ChipDesign;
import dev.fathom.spec.Parameters;
import dev.fathom.spec.TimingCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The controller's front end. It gathers the accesses of one batch, merges those of one client in
 * one page into a request, and sorts the requests by client.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays, and are never stored.
public final class Requests {
  private static final Client[] CLIENTS = Client.values();

  /** A save state holds a client as its index here. */
  private static final List<Client> SAVED_CLIENTS =
      List.of(
          Client.COMMAND_READ,
          Client.DEPTH_READ,
          Client.TEXTURE_READ,
          Client.COLOR_READ,
          Client.COPY_READ,
          Client.COLOR_WRITE,
          Client.DEPTH_WRITE,
          Client.COPY_WRITE,
          Client.TEXTURE_UPLOAD,
          Client.COMMAND_WRITE);

  private static final int NO_START = -1;
  private static final int MAX_SAVED_BYTES = 1 << 24;

  private final int pageShift;
  private final Tally tally;
  private final Lane[] lanes = new Lane[CLIENTS.length];

  /** A bit for each client that has requests. */
  private int clients;

  private int size;

  /** Takes requests. */
  public interface Sink {
    /** Takes one client's requests, at least one: the first pages and their sizes in bytes. */
    void request(Client client, int[] pages, int[] sizes, int count);
  }

  /** One client's requests. */
  public final class Lane {
    private final Client client;
    private final int pageMask = -1 << pageShift;
    private int[] pages = new int[16];
    private int[] sizes = new int[16];
    private int count;

    // Most accesses are to the page of the one before. Its size is kept here, not in the array.
    private int latest;
    private int latestStart = NO_START;
    private int latestBytes;

    private Lane(Client client) {
      this.client = client;
    }

    /** Adds an access. All its bytes count as lying in the page of the first. */
    public void add(int address, int bytes) {
      if ((address & pageMask) != latestStart) {
        turnTo(address);
      }
      latestBytes += bytes;
    }

    private void turnTo(int address) {
      int page = address >>> pageShift;
      settle();
      latestStart = address & pageMask;
      int at = count - 1;
      while (at >= 0 && pages[at] != page) {
        at--;
      }
      if (at < 0) {
        at = count++;
        if (at == pages.length) {
          pages = Arrays.copyOf(pages, 2 * at);
          sizes = Arrays.copyOf(sizes, 2 * at);
        }
        pages[at] = page;
        sizes[at] = 0;
        clients |= 1 << client.ordinal();
        size++;
      }
      latest = at;
      latestBytes = sizes[at];
    }

    private void settle() {
      sizes[latest] = latestBytes;
    }

    private void sendTo(Sink sink) {
      settle();
      long total = 0;
      for (int i = 0; i < count; i++) {
        total += sizes[i];
      }
      sink.request(client, pages, sizes, count);
      tally.add(client.counter(), total);
      tally.add(client.writes() ? TimingCounter.BYTES_WRITTEN : TimingCounter.BYTES_READ, total);
      clear();
    }

    private void clear() {
      count = 0;
      latestStart = NO_START;
    }
  }

  public Requests(ChipDesign design, Tally tally) {
    this.pageShift = Integer.numberOfTrailingZeros(design.get(Parameters.PAGE_BYTES));
    this.tally = tally;
    Arrays.setAll(lanes, i -> new Lane(CLIENTS[i]));
  }

  public Lane of(Client client) {
    return lanes[client.ordinal()];
  }

  public void add(Client client, int address, int bytes) {
    of(client).add(address, bytes);
  }

  public int size() {
    return size;
  }

  /** Hands over every request, and starts afresh. */
  public void sendTo(Sink sink) {
    for (; clients != 0; clients &= clients - 1) {
      lanes[Integer.numberOfTrailingZeros(clients)].sendTo(sink);
    }
    size = 0;
  }

  /** A request in a save state. */
  public record Saved(Client client, int page, int bytes) {}

  public void transfer(StateFields fields) {
    List<Saved> waiting = new ArrayList<>();
    for (Lane lane : lanes) {
      lane.settle();
      for (int i = 0; i < lane.count; i++) {
        waiting.add(new Saved(lane.client, lane.pages[i], lane.sizes[i]));
      }
      lane.clear();
    }
    fields.list("requests", waiting, Requests::write, Requests::read);
    clients = 0;
    size = 0;
    waiting.forEach(request -> add(request.client, request.page << pageShift, request.bytes));
  }

  public static void write(Saved request, NumberWriter out) {
    out.put(SAVED_CLIENTS.indexOf(request.client), request.page, request.bytes);
  }

  public static Saved read(NumberReader in) {
    return new Saved(
        in.choice(SAVED_CLIENTS), in.integer(0, Integer.MAX_VALUE), in.integer(0, MAX_SAVED_BYTES));
  }
}
