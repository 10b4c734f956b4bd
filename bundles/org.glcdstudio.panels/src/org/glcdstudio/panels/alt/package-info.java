/** Jon Green's firmware 1.38 for the SparkFun backpack, on both sizes of glass, as measured on a simulated board. */
@NonNullByDefault
package org.glcdstudio.panels.alt;

import org.eclipse.jdt.annotation.NonNullByDefault;
