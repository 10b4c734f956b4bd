/** The product's own file formats. Each starts with its version, and a newer one is refused. */
@NonNullByDefault
package org.glcdstudio.formats.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
