/** Image files, recognised by their content. Commons Imaging does the work except where it is known to go wrong. */
@NonNullByDefault
package org.glcdstudio.formats.image;

import org.eclipse.jdt.annotation.NonNullByDefault;
