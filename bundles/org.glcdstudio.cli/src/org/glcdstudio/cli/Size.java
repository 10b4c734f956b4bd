package org.glcdstudio.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Rect;
import picocli.CommandLine;

/** Reads WxH. */
final class Size implements CommandLine.ITypeConverter<Rect> {
    @Override
    public Rect convert(@Nullable String text) {
        Matcher size = Pattern.compile("([1-9][0-9]{0,3})[xX]([1-9][0-9]{0,3})").matcher(String.valueOf(text));
        if (!size.matches()
                || Math.max(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))) > Limits.DOCUMENT_SIDE) {
            throw new CommandLine.TypeConversionException(
                    "expected WxH such as 128x64, at most " + Limits.DOCUMENT_SIDE + " a side");
        }
        return new Rect(0, 0, Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }
}
