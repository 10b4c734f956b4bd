/** Crownhill's PROTON serial graphic LCD, with its ASCII and its binary firmware. */
@NonNullByDefault
package org.glcdstudio.panels.proton;

import org.eclipse.jdt.annotation.NonNullByDefault;
