/** Looking into a stream: the panel at any step or time, and which statement drew what. */
@NonNullByDefault
package org.glcdstudio.composer.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;
