/** Keeps a panel showing a project's live screens, while another program writes their values as lines of text. */
@NonNullByDefault
package org.glcdstudio.device.show;

import org.eclipse.jdt.annotation.NonNullByDefault;
