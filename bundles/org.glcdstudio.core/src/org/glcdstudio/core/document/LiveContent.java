package org.glcdstudio.core.document;

import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;

/** What a layer shows of a variable. Generated code has to give the very pixels that these give. */
public sealed interface LiveContent extends Content
        permits VariableText, NumberText, VariableSprite, Bar, Gauge, Chart, MenuList {

    Variable variable();

    /** The same content for another variable of the same kind. */
    LiveContent with(Variable other);

    /** What it shows with the variable's present value, as content that never changes. */
    Content still(References references) throws InputException;

    @Override
    default Rect bounds(References references) throws InputException {
        return still(references).bounds(references);
    }

    @Override
    default void draw(Bitmap target, Ink ink, References references) throws InputException {
        still(references).draw(target, ink, references);
    }

    @Override
    default List<String> omissions(References references) throws InputException {
        return still(references).omissions(references);
    }
}
