/** Bare displays that U8g2 drives, and the bridge sketch that makes a serial panel of each. */
@NonNullByDefault
package org.glcdstudio.panels.u8g2;

import org.eclipse.jdt.annotation.NonNullByDefault;
