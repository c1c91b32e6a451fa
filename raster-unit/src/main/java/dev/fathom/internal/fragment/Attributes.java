package dev.fathom.internal.fragment;

/** The perspective-correct attributes of a batch's live blocks, worked out on demand. */
public interface Attributes {
  void primaryColor(int[] into);

  /** Whether every primary colour is known to be opaque white. */
  boolean isWhite();

  boolean hasSpecularColor();

  void specularColor(int[] into);

  void fogCoordinate(float[] into);

  /** Whether a texture unit's q can differ from 1. */
  boolean isProjective(int unit);

  /** The first two components of a texture unit's coordinates. */
  void textureCoordinates(int unit, float[] s, float[] t);

  /** Component 0 to 3 (s, t, r, q) of a texture unit's coordinates. */
  void textureCoordinate(int unit, int component, float[] into);
}
