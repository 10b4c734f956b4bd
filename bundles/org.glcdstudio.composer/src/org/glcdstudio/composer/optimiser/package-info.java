/** Lowering: from shapes, text and pictures to one panel's commands. */
@NonNullByDefault
package org.glcdstudio.composer.optimiser;

import org.eclipse.jdt.annotation.NonNullByDefault;
