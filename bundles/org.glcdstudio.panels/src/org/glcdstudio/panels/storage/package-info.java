/** The slots in which a panel keeps pictures. */
@NonNullByDefault
package org.glcdstudio.panels.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
