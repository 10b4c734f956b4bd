/** Lowering: from shapes, text and pictures to one panel's commands. */
@NonNullByDefault
package org.glcdstudio.composer.paint;

import org.eclipse.jdt.annotation.NonNullByDefault;
