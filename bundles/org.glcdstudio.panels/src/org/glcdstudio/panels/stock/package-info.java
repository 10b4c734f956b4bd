/** The firmware that SparkFun's backpack ships with. */
@NonNullByDefault
package org.glcdstudio.panels.stock;

import org.eclipse.jdt.annotation.NonNullByDefault;
