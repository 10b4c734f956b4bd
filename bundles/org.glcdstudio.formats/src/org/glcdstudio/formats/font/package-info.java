/** Font files, in and out. */
@NonNullByDefault
package org.glcdstudio.formats.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
