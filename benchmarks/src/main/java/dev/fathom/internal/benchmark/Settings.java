package dev.fathom.internal.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that the benchmarks share. Times are per vertex, triangle or fragment. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "--add-modules=jdk.incubator.vector",
      // Those of the launcher's settings that shape the vector kernels.
      "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
      "-XX:PerMethodTrapLimit=100000",
      "-XX:CompileCommand=dontinline,dev.fathom.internal.fragment.Vector*::*",
      "-XX:CompileCommand=dontinline,dev.fathom.internal.raster.Vector*::*",
      "-XX:CompileCommand=dontinline,dev.fathom.internal.rop.Vector*::*",
      "-XX:CompileCommand=dontinline,dev.fathom.internal.texture.Vector*::*"
    })
@Warmup(iterations = 10, time = 1, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Settings {}
