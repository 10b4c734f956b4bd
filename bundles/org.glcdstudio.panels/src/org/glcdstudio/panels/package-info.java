/** What a panel is, and the list of all panels. Each firmware has a package of its own below this one. */
@NonNullByDefault
package org.glcdstudio.panels;

import org.eclipse.jdt.annotation.NonNullByDefault;
