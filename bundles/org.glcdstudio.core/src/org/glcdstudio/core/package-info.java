/** Pixels and the places that problems point at. Nothing here knows a panel, a file format or a window. */
@NonNullByDefault
package org.glcdstudio.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
