/** From scripts, screens and images to the bytes for one panel, and from bytes back to a script. */
@NonNullByDefault
package org.glcdstudio.composer;

import org.eclipse.jdt.annotation.NonNullByDefault;
