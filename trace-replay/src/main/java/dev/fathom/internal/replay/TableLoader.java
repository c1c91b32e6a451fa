package dev.fathom.internal.replay;

import dev.fathom.internal.gl.table.EntryPoints;

/** Reads the driver's tables while the chip is being built, which takes as long. */
public final class TableLoader implements Runnable {
  private TableLoader() {}

  public static void start() {
    Thread thread = new Thread(new TableLoader(), "fathom-tables");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    Object unused = EntryPoints.all();
  }
}
