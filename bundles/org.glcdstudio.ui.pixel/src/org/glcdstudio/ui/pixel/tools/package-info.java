/** The drawing tools. Each turns a gesture into an edit, and knows nothing of SWT. */
@NonNullByDefault
package org.glcdstudio.ui.pixel.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
