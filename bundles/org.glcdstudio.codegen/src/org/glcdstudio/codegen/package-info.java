/** What the writers of programs for other machines share. */
@NonNullByDefault
package org.glcdstudio.codegen;

import org.eclipse.jdt.annotation.NonNullByDefault;
