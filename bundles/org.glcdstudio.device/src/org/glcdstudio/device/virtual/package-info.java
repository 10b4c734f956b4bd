/** An emulator with a UART and a receive buffer in front of it, to stand in for hardware. */
@NonNullByDefault
package org.glcdstudio.device.virtual;

import org.eclipse.jdt.annotation.NonNullByDefault;
