/** Bytes and pictures as source code: C arrays, Python and BASIC, in and out. */
@NonNullByDefault
package org.glcdstudio.formats.code;

import org.eclipse.jdt.annotation.NonNullByDefault;
