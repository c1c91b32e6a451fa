package dev.fathom.internal.pipeline;

import dev.fathom.chip.Instrument;

/**
 * Makes a chip begin on the scalar twins. The JIT needs about a second before vector code is the
 * faster, which a short run never wins back. Both twins give the same results.
 *
 * @param effort how much to draw first, in pixels without a texture
 */
public record ScalarStart(long effort) implements Instrument {}
