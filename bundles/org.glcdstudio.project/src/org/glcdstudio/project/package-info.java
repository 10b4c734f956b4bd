/** Operations on a project's files, which the workbench and the command line share. */
@NonNullByDefault
package org.glcdstudio.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
