/** The documents of a project. All are immutable, so an edit is a new value and undo is the old one. */
@NonNullByDefault
package org.glcdstudio.core.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
