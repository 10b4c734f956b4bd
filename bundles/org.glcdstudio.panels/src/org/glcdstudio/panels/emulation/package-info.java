/** What all emulators share, and the trace of a stream through one: frames, replies, time and notes. */
@NonNullByDefault
package org.glcdstudio.panels.emulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
