/**
 * The fonts that firmwares hold. Theirs belong to their authors, so stand-ins of our own serve until the user loads
 * the real ones.
 */
@NonNullByDefault
package org.glcdstudio.panels.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
