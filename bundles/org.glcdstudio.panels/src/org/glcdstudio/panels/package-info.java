/** What a panel is. Each firmware has a package of its own below this one. */
@NonNullByDefault
package org.glcdstudio.panels;

import org.eclipse.jdt.annotation.NonNullByDefault;
