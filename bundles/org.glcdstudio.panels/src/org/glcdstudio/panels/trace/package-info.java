/** A stream played through an emulator: its commands with their times, replies and notes. */
@NonNullByDefault
package org.glcdstudio.panels.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
