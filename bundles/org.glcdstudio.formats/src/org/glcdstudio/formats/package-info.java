/** Reading and writing the files that users keep: safely, within limits, and however an editor encoded them. */
@NonNullByDefault
package org.glcdstudio.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
