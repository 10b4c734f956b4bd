package org.glcdstudio.ui.pixel.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glcdstudio.core.document.Bar;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.Condition;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.LiveContent;
import org.glcdstudio.core.document.MenuList;
import org.glcdstudio.core.document.NumberStyle;
import org.glcdstudio.core.document.NumberText;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.core.document.VariableSprite;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.widgets.Forms;

/** The fields that tie a layer to variables: what a live layer shows and how, and when any layer shows. */
record LiveLayerFields(LayerFields fields, PixelPane pane) {
    /** An entry of the list of conditions. One without a variable is "always". */
    private record ShownWhen(Optional<Variable> variable, boolean negated) {
        String title() {
            return variable.map(each -> each instanceof FlagVariable ? "When " + (negated ? "not " : "") + each.name()
                    : "When " + each.name() + (negated ? " is not" : " is")).orElse("Always");
        }
    }

    /** Those that the screen has, or has room for. */
    private List<Variable> variables() {
        ScreenDraft screen = pane.draft(ScreenDraft.class).orElseThrow();
        return screen.hasRoomForVariable() ? screen.knownVariables() : screen.screen().variables();
    }

    void content(LiveContent content) {
        fields.choice("Variable",
                () -> variables().stream().filter(each -> each.getClass() == content.variable().getClass()).toList(),
                Variable::name, layer -> ((LiveContent) layer.content()).variable(),
                (screen, variable) -> screen.changeContent(old -> ((LiveContent) old).with(variable)));
        if (content instanceof VariableText) {
            fields.font(text -> ((VariableText) text).font());
            fields.choice("Align", List.of(Alignment.values()), Forms::title, VariableText.class,
                    VariableText::alignment,
                    (old, side) -> new VariableText(old.x(), old.y(), old.variable(), old.font(), side));
        } else if (content instanceof NumberText) {
            number(content);
        } else if (content instanceof VariableSprite) {
            fields.sprite(sprite -> ((VariableSprite) sprite).file());
        } else if (content instanceof Bar) {
            fields.choice("Grows", List.of(Bar.BarDirection.values()), Forms::title, Bar.class, Bar::direction,
                    (old, direction) -> new Bar(old.box(), old.variable(), direction));
        } else if (content instanceof Chart) {
            fields.choice("Style", List.of(Chart.ChartStyle.values()), Forms::title, Chart.class, Chart::style,
                    (old, style) -> new Chart(old.box(), old.variable(), style));
        } else if (content instanceof MenuList) {
            fields.lines("Lines", layer -> ((MenuList) layer.content()).items(), (screen, lines) -> screen
                    .withMenuItems(lines.stream().map(LiveLayerFields::oneLine).limit(MenuList.MOST_ITEMS).toList()));
            fields.font(menu -> ((MenuList) menu).font());
        }
    }

    private static String oneLine(String typed) {
        return typed.replaceAll("\\p{Cc}", " ");
    }

    private void number(Content content) {
        fields.geometry(content, "Decimals");
        affix("Suffix", NumberStyle::suffix,
                (old, text) -> new NumberStyle(old.decimals(), old.digits(), old.prefix(), text));
        fields.font(number -> ((NumberText) number).font());
        fields.choice("Align", List.of(Alignment.values()), Forms::title, NumberText.class, NumberText::alignment,
                (old, side) -> new NumberText(old.x(), old.y(), old.variable(), old.style(), old.font(), side));
        affix("Prefix", NumberStyle::prefix,
                (old, text) -> new NumberStyle(old.decimals(), old.digits(), text, old.suffix()));
    }

    private void affix(String name, Function<NumberStyle, String> read,
            BiFunction<NumberStyle, String, NumberStyle> write) {
        fields.text(name, layer -> read.apply(((NumberText) layer.content()).style()),
                (screen, typed) -> screen.changeContent(content -> {
                    NumberText old = (NumberText) content;
                    return new NumberText(old.x(), old.y(), old.variable(), write.apply(old.style(), oneLine(typed)),
                            old.font(), old.alignment());
                }));
    }

    void condition() {
        ShownWhen always = new ShownWhen(Optional.empty(), false);
        fields.choice("Show",
                () -> Stream.concat(Stream.of(always), variables().stream()
                        .filter(each -> !(each instanceof TextVariable)).flatMap(each -> Stream.of(
                                new ShownWhen(Optional.of(each), false), new ShownWhen(Optional.of(each), true))))
                        .toList(),
                ShownWhen::title,
                layer -> layer.condition().map(when -> new ShownWhen(Optional.of(when.variable()), when.negated()))
                        .orElse(always),
                (screen, when) -> screen.change(layer -> layer.withCondition(when.variable()
                        .map(variable -> new Condition(variable, comparedValue(layer, variable), when.negated())))));
        fields.number("Value", -NumberVariable.LARGEST, NumberVariable.LARGEST,
                layer -> layer.condition().filter(when -> when.variable() instanceof NumberVariable).stream()
                        .mapToInt(Condition::value).findFirst(),
                (screen, value) -> screen.change(layer -> layer.withCondition(layer.condition()
                        .map(old -> old.variable() instanceof NumberVariable
                                ? new Condition(old.variable(), value, old.negated()) : old))));
    }

    /** A new condition on a number starts with the number's starting value. */
    private static int comparedValue(Layer layer, Variable variable) {
        return layer.condition().filter(old -> old.variable().equals(variable)).map(Condition::value)
                .orElse(variable instanceof NumberVariable number ? number.value() : 1);
    }
}
