package org.glcdstudio.ui.pixel.model;

import java.util.List;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Variable;

/** What a draft is drawn with, besides its own document. */
public interface DraftResources extends References {
    /** The values that the user is trying in place of the starting ones. */
    List<Variable> triedValues();

    /** The variables of the project's other screens. */
    List<Variable> otherVariables();
}
