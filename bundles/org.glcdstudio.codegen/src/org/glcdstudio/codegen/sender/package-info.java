/** Streams as programs for other hosts, each with a sender that the panel can keep up with. */
@NonNullByDefault
package org.glcdstudio.codegen.sender;

import org.eclipse.jdt.annotation.NonNullByDefault;
