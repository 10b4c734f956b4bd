/** What the three firmwares for SparkFun's serial backpack share: the board's baud rates and the command prefix. */
@NonNullByDefault
package org.glcdstudio.panels.backpack;

import org.eclipse.jdt.annotation.NonNullByDefault;
