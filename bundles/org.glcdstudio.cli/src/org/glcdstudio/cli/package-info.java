/** The {@code glcd} command. It runs on a plain class path, without OSGi. */
@NonNullByDefault
package org.glcdstudio.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
