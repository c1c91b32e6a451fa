package dev.fathom.chip;

import dev.fathom.internal.fragment.Block;
import dev.fathom.internal.fragment.VectorLanes;

/** Finds out whether the vector kernels can run. */
final class VectorSupport {
  private static final boolean AVAILABLE = probe();

  private VectorSupport() {}

  static boolean isAvailable() {
    return AVAILABLE;
  }

  private static boolean probe() {
    loadModule();
    try {
      // Without SIMD registers the Vector API falls back on slow Java code.
      return VectorLanes.STEP >= Block.SIDE;
    } catch (LinkageError moduleIsMissing) {
      return false;
    }
  }

  /**
   * Loads the Vector API if {@code jdk.internal.module} is exported, as the command's jar has it.
   * With {@code --add-modules} the JVM prints a warning that nothing can silence.
   */
  private static void loadModule() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException | RuntimeException e) {
      // The module is there already, or the chip takes its scalar path.
    }
  }
}
