package dev.fathom.internal.timing.clock;

import dev.fathom.internal.memory.timing.Client;
import dev.fathom.internal.memory.timing.ClockedDram;
import dev.fathom.internal.memory.timing.Requests;
import dev.fathom.internal.timing.Batch;
import dev.fathom.spec.Unit;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** A batch on its way from the rasterizer to the ROP. */
final class BatchJob {
  /** A request that the rasterizer has yet to send. */
  record Request(Client client, int page, int bytes, ClockedDram.@Nullable Pending pending) {}

  /** A unit's part in a batch: the data that it waits for, and then its time. */
  record Part(long time, ClockedDram.Pending data) {
    Part(long time) {
      this(time, new ClockedDram.Pending());
    }
  }

  final long work;
  final long rasterTime;
  final ArrayDeque<Request> requests = new ArrayDeque<>(2);
  private final Part depth;
  private final Part texture;
  private final Part rop;

  BatchJob(long work, Batch batch, Requests gathered) {
    this(
        work,
        batch.rasterTime,
        new Part(batch.depthTime),
        new Part(batch.textureTime),
        new Part(batch.ropTime));
    gathered.sendTo(
        (client, pages, sizes, count) -> {
          Unit waiter = batch.waiterFor(client);
          for (int i = 0; i < count; i++) {
            requests.add(
                new Request(
                    client, pages[i], sizes[i], waiter == null ? null : partOf(waiter).data()));
          }
        });
  }

  BatchJob(long work, long rasterTime, Part depth, Part texture, Part rop) {
    this.work = work;
    this.rasterTime = rasterTime;
    this.depth = depth;
    this.texture = texture;
    this.rop = rop;
  }

  Part partOf(Unit unit) {
    return switch (unit) {
      case DEPTH -> depth;
      case TEXTURE -> texture;
      default -> rop;
    };
  }
}
