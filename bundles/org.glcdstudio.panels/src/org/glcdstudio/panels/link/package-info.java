/** Talking to a panel: the line that a protocol needs, and the ways of pacing that firmwares share. */
@NonNullByDefault
package org.glcdstudio.panels.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
