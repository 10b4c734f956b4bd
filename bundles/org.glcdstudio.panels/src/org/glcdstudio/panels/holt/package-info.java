/** Jennifer Holt's firmware for SparkFun's 128x64 backpack. */
@NonNullByDefault
package org.glcdstudio.panels.holt;

import org.eclipse.jdt.annotation.NonNullByDefault;
