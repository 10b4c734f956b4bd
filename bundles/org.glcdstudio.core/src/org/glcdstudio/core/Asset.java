package org.glcdstudio.core;

/** Something that a project keeps in a file of its own and that an editor changes. Assets are immutable. */
public interface Asset {
}
