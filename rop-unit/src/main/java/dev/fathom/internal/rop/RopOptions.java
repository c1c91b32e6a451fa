package dev.fathom.internal.rop;

/**
 * How a ROP is built.
 *
 * @param vector whether to use the vector kernels
 * @param sizeBlocks whether to work out the compressed size of written blocks of depth
 * @param keepMet whether to fill all of the {@link Verdicts}, and the batch's depths
 */
public record RopOptions(boolean vector, boolean sizeBlocks, boolean keepMet) {}
