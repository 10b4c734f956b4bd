/** Generates the C that keeps a project's live screens up to date on a panel. */
@NonNullByDefault
package org.glcdstudio.codegen.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
