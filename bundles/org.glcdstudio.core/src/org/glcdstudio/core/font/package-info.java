/** Bitmap fonts and the layout of text in them. */
@NonNullByDefault
package org.glcdstudio.core.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
