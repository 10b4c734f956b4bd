/** What the three pixel editors edit, and their one undo history. Nothing here knows SWT. */
@NonNullByDefault
package org.glcdstudio.ui.pixel.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
