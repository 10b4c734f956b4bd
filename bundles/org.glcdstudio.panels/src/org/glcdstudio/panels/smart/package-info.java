/** Stephan Laage-Witt's Smart I2C GLCD, and the serial bridge through which a computer reaches it. */
@NonNullByDefault
package org.glcdstudio.panels.smart;

import org.eclipse.jdt.annotation.NonNullByDefault;
