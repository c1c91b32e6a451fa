package dev.fathom.internal.pipeline;

import dev.fathom.internal.work.WorkListener;
import dev.fathom.spec.ChipDesign;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How the pipeline is run on the host.
 *
 * @param listener hears of the work, unless timing is off
 */
public record PipelineOptions(
    ChipDesign design,
    int threads,
    BooleanSupplier vector,
    long scalarEffort,
    @Nullable WorkListener listener,
    List<FragmentProbe> probes) {}
