/** From shades of grey to pixels that are on or off. */
@NonNullByDefault
package org.glcdstudio.core.image;

import org.eclipse.jdt.annotation.NonNullByDefault;
