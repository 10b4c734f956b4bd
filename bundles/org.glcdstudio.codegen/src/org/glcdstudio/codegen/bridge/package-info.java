/** The sketch that makes a serial panel of an Arduino with a bare display. */
@NonNullByDefault
package org.glcdstudio.codegen.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
