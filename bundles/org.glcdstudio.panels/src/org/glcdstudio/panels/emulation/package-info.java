/** What all emulators share: frames, replies, time and notes. */
@NonNullByDefault
package org.glcdstudio.panels.emulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
