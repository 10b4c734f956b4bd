/** Commands as data. Encoding, decoding, validation, completion and the reference all read the same table. */
@NonNullByDefault
package org.glcdstudio.panels.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
