/** The list of all firmwares, and what needs that list: finding a panel, its protocol and the font formats. */
@NonNullByDefault
package org.glcdstudio.panels.catalog;

import org.eclipse.jdt.annotation.NonNullByDefault;
