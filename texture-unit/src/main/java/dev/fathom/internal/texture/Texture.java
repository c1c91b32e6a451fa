package dev.fathom.internal.texture;

import static dev.fathom.spec.TextureRegisters.TEXTURE_ADDRESS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_BORDER;
import static dev.fathom.spec.TextureRegisters.TEXTURE_COMPARE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_COMPARE_FUNCTION;
import static dev.fathom.spec.TextureRegisters.TEXTURE_CONTROL;
import static dev.fathom.spec.TextureRegisters.TEXTURE_DEPTH;
import static dev.fathom.spec.TextureRegisters.TEXTURE_FORMAT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_HAS_BORDER;
import static dev.fathom.spec.TextureRegisters.TEXTURE_HEIGHT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVELS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LEVEL_COUNT;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LOD_BIAS;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LOD_MAX;
import static dev.fathom.spec.TextureRegisters.TEXTURE_LOD_MIN;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MAGNIFY;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MINIFY;
import static dev.fathom.spec.TextureRegisters.TEXTURE_MIPMAP;
import static dev.fathom.spec.TextureRegisters.TEXTURE_SIZE;
import static dev.fathom.spec.TextureRegisters.TEXTURE_TARGET;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WIDTH;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WRAP_R;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WRAP_S;
import static dev.fathom.spec.TextureRegisters.TEXTURE_WRAP_T;

import dev.fathom.internal.memory.Memory;
import dev.fathom.internal.state.ChipFault;
import dev.fathom.internal.state.RegisterValues;
import dev.fathom.spec.CompareFunction;
import dev.fathom.spec.Fault;
import dev.fathom.spec.MipmapFilter;
import dev.fathom.spec.PixelFormat;
import dev.fathom.spec.TextureFilter;
import dev.fathom.spec.TextureLayout;
import dev.fathom.spec.TextureTarget;
import dev.fathom.spec.TextureWrap;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** One unit's sampler registers, decoded and checked against video memory. */
public final class Texture {
  final TextureLayout layout;
  final PixelFormat format;
  final TextureFilter magnify;
  final TextureFilter minify;
  final MipmapFilter mipmap;
  final TextureWrap wrapS;
  final TextureWrap wrapT;
  final TextureWrap wrapR;
  final @Nullable CompareFunction compare;

  /** In {@link LevelOfDetail}'s fixed point. */
  final int lodBias;

  final int minLod;
  final int maxLod;
  final int borderColor;

  /** Whether this is a plane of colours that {@link VectorSampler} can take. */
  final boolean isCommon;

  /** The byte address of each level, and then of the texture's end. */
  final int[] levelAddresses;

  /** Its copy, once {@link TextureCopies} has looked it up. */
  volatile @Nullable TextureCopy copy;

  Texture(RegisterValues registers, int unit, Memory memory, int maxSize) {
    int control = registers.get(TEXTURE_CONTROL.at(unit));
    format = TEXTURE_FORMAT.decode(control);
    magnify = TEXTURE_MAGNIFY.decode(control);
    minify = TEXTURE_MINIFY.decode(control);
    mipmap = TEXTURE_MIPMAP.decode(control);
    wrapS = TEXTURE_WRAP_S.decode(control);
    wrapT = TEXTURE_WRAP_T.decode(control);
    wrapR = TEXTURE_WRAP_R.decode(control);
    compare =
        TEXTURE_COMPARE.decode(control) && format.maxDepth() > 0
            ? TEXTURE_COMPARE_FUNCTION.decode(control)
            : null;
    lodBias = LevelOfDetail.toFixed(registers.getFloat(TEXTURE_LOD_BIAS.at(unit)));
    minLod = LevelOfDetail.toFixed(registers.getFloat(TEXTURE_LOD_MIN.at(unit)));
    maxLod = LevelOfDetail.toFixed(registers.getFloat(TEXTURE_LOD_MAX.at(unit)));
    borderColor = registers.get(TEXTURE_BORDER.at(unit));

    int size = registers.get(TEXTURE_SIZE.at(unit));
    int levels = registers.get(TEXTURE_LEVELS.at(unit));
    TextureTarget target = TEXTURE_TARGET.decode(control);
    int width = TEXTURE_WIDTH.decode(size);
    int height = TEXTURE_HEIGHT.decode(size);
    int depth = target == TextureTarget.VOLUME ? TEXTURE_DEPTH.decode(levels) : 1;
    int count = TEXTURE_LEVEL_COUNT.decode(levels);
    ChipFault.require(
        Math.min(width, height) > 0 && Math.max(width, height) <= maxSize, Fault.BAD_VALUE, size);
    ChipFault.require(depth > 0 && depth <= maxSize && count > 0, Fault.BAD_VALUE, levels);
    layout =
        new TextureLayout(
            target, format, width, height, depth, TEXTURE_HAS_BORDER.decode(control) ? 1 : 0);
    levelAddresses =
        placeLevels(
            layout,
            registers.get(TEXTURE_ADDRESS.at(unit)),
            mipmap == MipmapFilter.NONE ? 1 : count,
            memory);
    isCommon =
        target == TextureTarget.PLANE
            && layout.border() == 0
            && format.maxDepth() == 0
            && PaddedAxis.suits(width, wrapS)
            && PaddedAxis.suits(height, wrapT);
  }

  private static int[] placeLevels(TextureLayout layout, int address, int count, Memory memory) {
    int[] addresses = new int[count + 1];
    addresses[0] = address;
    for (int level = 0; level < count; level++) {
      long bytes = (long) layout.imageBytes(level) * layout.imageCount(level);
      ChipFault.require(
          memory.holds(addresses[level], bytes, TextureLayout.ALIGNMENT_BYTES),
          Fault.BAD_ADDRESS,
          address);
      addresses[level + 1] = addresses[level] + (int) bytes;
    }
    return addresses;
  }

  /** All that the {@link TextureCopy} depends on, besides the contents of memory, as a key. */
  IntBuffer image() {
    return IntBuffer.wrap(
        new int[] {
          address(),
          layout.width(),
          layout.height(),
          lastLevel(),
          format.code(),
          wrapS.code(),
          wrapT.code(),
          borderColor
        });
  }

  int address() {
    return levelAddresses[0];
  }

  int sizeBytes() {
    return levelAddresses[levelAddresses.length - 1] - address();
  }

  int lastLevel() {
    return levelAddresses.length - 2;
  }

  int width(int level) {
    return Math.max(1, layout.width() >> level);
  }

  int height(int level) {
    return Math.max(1, layout.height() >> level);
  }

  int depth(int level) {
    return Math.max(1, layout.depth() >> level);
  }

  /** Whether the level of detail can make a difference. */
  boolean needsLod() {
    return lastLevel() > 0 || magnify != minify;
  }

  /** Whether the r coordinate is needed. */
  boolean usesR() {
    return layout.target() != TextureTarget.PLANE || compare != null;
  }

  boolean overlaps(int address, long bytes) {
    return address < levelAddresses[levelAddresses.length - 1]
        && levelAddresses[0] < address + bytes;
  }
}
