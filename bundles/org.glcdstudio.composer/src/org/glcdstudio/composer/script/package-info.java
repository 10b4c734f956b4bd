/** The script language: its words, its syntax tree, and running it. A script reads files, and does nothing else. */
@NonNullByDefault
package org.glcdstudio.composer.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
