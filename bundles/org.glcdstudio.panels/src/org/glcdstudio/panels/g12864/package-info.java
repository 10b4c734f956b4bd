/** Scott Edwards Electronics' G12864, with a text layer over a graphics layer. */
@NonNullByDefault
package org.glcdstudio.panels.g12864;

import org.eclipse.jdt.annotation.NonNullByDefault;
