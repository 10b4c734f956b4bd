/** Sessions with a panel: connecting, sending and flashing, with progress and cancelling. */
@NonNullByDefault
package org.glcdstudio.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
