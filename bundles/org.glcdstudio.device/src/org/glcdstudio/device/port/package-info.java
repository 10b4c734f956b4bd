/** Serial ports, through jSerialComm. */
@NonNullByDefault
package org.glcdstudio.device.port;

import org.eclipse.jdt.annotation.NonNullByDefault;
