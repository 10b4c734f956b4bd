/** Measurements of speed and size, and comparisons with real firmware. None of this is part of the product. */
@NonNullByDefault
package org.glcdstudio.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
