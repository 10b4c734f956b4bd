/** Shapes, and the pixels that they cover when the host draws them. */
@NonNullByDefault
package org.glcdstudio.core.draw;

import org.eclipse.jdt.annotation.NonNullByDefault;
