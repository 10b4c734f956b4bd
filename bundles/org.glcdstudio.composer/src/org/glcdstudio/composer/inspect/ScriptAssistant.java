package org.glcdstudio.composer.inspect;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.script.Expression;
import org.glcdstudio.composer.script.Keyword;
import org.glcdstudio.composer.script.Keywords;
import org.glcdstudio.composer.script.Script;
import org.glcdstudio.composer.script.Statement;
import org.glcdstudio.composer.script.Token;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;

/**
 * What an editor wants to know about a script: completions, help, and where names lead. Lines and columns count from
 * 1.
 */
public final class ScriptAssistant {
    /**
     * A word to complete to.
     *
     * @param replaced how many characters before the caret it replaces
     */
    public record Proposal(String text, int replaced, String label, String help) {
    }

    private final Target target;
    private final Path file;
    private final Script script;
    /** The definitions of the script, and then those of what it includes. */
    private final List<Statement> visible = new ArrayList<>();
    /** The files that the script's strings lead to. */
    private final Map<Token, Path> namedFiles = new IdentityHashMap<>();

    /** The variables of the screens that the script shows, by the name that it gives each screen. */
    private final Map<String, List<Variable>> variables = new HashMap<>();

    /** Reads the files that the script includes, and its screens. Nothing else here touches the disk. */
    public ScriptAssistant(Target target, Path file, String text) {
        this.target = target;
        this.file = file;
        script = Script.parse(file.toString(), text);
        collect(target.assets(file), file, script, new HashSet<>(Set.of(file)));
    }

    private static Stream<Statement> definitions(Script of) {
        return of.all().filter(statement -> Set.of("const", "macro", "for").contains(statement.name())
                && !statement.arguments().isEmpty() && statement.arguments().get(0).isName());
    }

    private void collect(Assets assets, Path owner, Script from, Set<Path> seen) {
        definitions(from).forEach(visible::add);
        for (Script.Mention mention : from.mentions()) {
            try {
                Path named = assets.from(owner).find(mention.name().text(), mention.endings());
                namedFiles.put(mention.name(), named);
                if (mention.endings().equals(Assets.SCRIPTS) && seen.size() < Limits.NESTING && seen.add(named)) {
                    collect(assets, named, Script.parse(named.toString(), Input.text(named)), seen);
                } else if (from == script && mention.endings().equals(Assets.SCREENS)
                        && Input.extension(named).equals("screen") && assets.load(named) instanceof Screen screen) {
                    variables.put(mention.name().text(), screen.variables());
                }
            } catch (InputException reportedByTheCompiler) {
                continue;
            }
        }
    }

    private List<Keyword> statements() {
        return Stream.concat(
                visible.stream().filter(each -> each.name().equals("macro")).map(macro -> new Keyword(
                        macro.arguments().stream().map(word -> word.token().text()).collect(Collectors.joining(" ")),
                        "A macro, from line " + macro.place().line() + " of "
                                + Path.of(macro.place().file()).getFileName() + ".")),
                Keywords.statements(target.panel()).stream()).toList();
    }

    /**
     * @param before the line up to the caret
     * @param files  the project's files, as this script would name them
     */
    public List<Proposal> complete(String before, List<String> files) {
        String code = before.replaceAll("\"(?:\\\\.|[^\"\\\\])*+\"", "0");
        String head = code.strip().split("\\s+")[0].toLowerCase(Locale.ROOT);
        int quote = code.indexOf('"');
        if (code.indexOf('#') >= 0 && (quote < 0 || code.indexOf('#') < quote)) {
            return List.of();
        }
        List<Keyword> words = new ArrayList<>();
        String prefix = quote >= 0 ? code.substring(quote + 1)
                : code.replaceFirst(head.equals("panel") ? ".*\\s" : ".*\\W", "");
        if (quote >= 0) {
            List<String> endings = head.equals("include") ? Assets.SCRIPTS
                    : head.equals("screen") ? code.substring(0, quote).contains("=") ? List.of() : Assets.SCREENS
                            : !head.equals("text") ? Assets.PICTURES
                                    : code.substring(0, quote).matches("(?i).*\\bfont\\s+") ? Assets.FONTS : List.of();
            return files.stream()
                    .filter(name -> endings.contains("." + Input.extension(Path.of(name)))
                            && name.regionMatches(true, 0, prefix, 0, prefix.length()))
                    .map(name -> new Proposal(name + "\"", prefix.length(), name, "")).toList();
        } else if (code.strip().equals(prefix) && !code.endsWith(" ") || code.isBlank()) {
            words.addAll(statements());
        } else if (head.equals("panel")) {
            Panels.all().forEach(panel -> words.add(new Keyword(panel.id(), panel.model().title())));
        } else if (head.equals("screen") && isAtVariable(code.substring(0, code.length() - prefix.length()))) {
            return variables(before, prefix);
        } else {
            arguments(head, words);
        }
        return words.stream().filter(word -> word.name().regionMatches(true, 0, prefix, 0, prefix.length())).distinct()
                .map(word -> new Proposal(
                        word.name()
                                + (word.signature().contains("(") ? "(" : word.signature().contains(" ") ? " " : ""),
                        prefix.length(), word.signature(), word.help()))
                .toList();
    }

    /** Whether a screen's name or a whole value lies just before, so that the name of a variable comes next. */
    private static boolean isAtVariable(String code) {
        return code.matches("\\s*\\w+\\s.*[\\w)'][\\s,]+") && !code.matches(".*\\([^)]*");
    }

    private List<Proposal> variables(String before, String prefix) {
        return variables.entrySet().stream().filter(screen -> before.contains(Words.quote(screen.getKey())))
                .min(Comparator.comparingInt(screen -> before.indexOf(Words.quote(screen.getKey())))).stream()
                .flatMap(screen -> screen.getValue().stream())
                .filter(variable -> variable.name().regionMatches(true, 0, prefix, 0, prefix.length()))
                .map(variable -> new Proposal(variable.name() + "=", prefix.length(), variable.name(),
                        "A variable of the screen: " + variable.kind() + "."))
                .toList();
    }

    private void arguments(String head, List<Keyword> words) {
        CommandSpec spec = target.panel().commands().named(head);
        for (Parameter parameter : spec == null ? List.<Parameter>of() : spec.parameters()) {
            parameter.words().forEach((word, value) -> words.add(new Keyword(word, parameter.name() + " " + value)));
        }
        statements().stream().filter(each -> each.name().equals(head)).findFirst()
                .ifPresent(keyword -> Keywords.OPTIONS.stream()
                        .filter(word -> keyword.signature().matches(".*[\\[| ]" + word + "\\b.*"))
                        .forEach(word -> words.add(new Keyword(word, keyword.signature()))));
        for (Statement definition : visible) {
            definition.arguments().stream().skip(definition.name().equals("macro") ? 1 : 0)
                    .limit(definition.name().equals("macro") ? Limits.NESTING : 1).forEach(name -> words
                            .add(new Keyword(name.token().text(), "From line " + definition.place().line() + ".")));
        }
        words.addAll(List.of(new Keyword("width", "The panel's width."), new Keyword("height", "The panel's height.")));
        words.addAll(Keywords.FUNCTIONS);
    }

    /** The help for the statement on a line and, given its stream, the bytes and the time that it takes. */
    public Optional<String> help(int line, Optional<Trace> trace) {
        Optional<Statement> statement = script.all().filter(each -> each.place().line() == line).findFirst();
        return statement.flatMap(found -> statements().stream().filter(each -> each.name().equals(found.name()))
                .findFirst().map(keyword -> keyword.signature() + "\n" + keyword.help()
                        + trace.map(played -> cost(played, found.place())).orElse("")));
    }

    private static String cost(Trace trace, Place place) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        double work = 0;
        for (Program.CommandSpan piece : trace.program().spans()) {
            if (piece.origin().equals(place)) {
                bytes.write(trace.program().bytes(), piece.offset(), piece.length());
                work += IntStream.range(piece.offset(), piece.offset() + piece.length()).mapToDouble(trace::work).sum();
            }
        }
        String hex = HexFormat.ofDelimiter(" ").formatHex(bytes.toByteArray(), 0, Math.min(20, bytes.size()))
                + (bytes.size() > 20 ? " ..." : "");
        return bytes.size() == 0 ? ""
                : "\n\n" + hex + "\n" + Words.count(bytes.size(), "byte") + ": "
                        + Words.time(Math.round(bytes.size() * trace.panel().link().byteMicros(trace.panel().baud())))
                        + " on the wire, " + Words.time(Math.round(work)) + " in the panel";
    }

    /** A name in the text, and where it is defined: a line, or a whole file. */
    public record Definition(Place from, Place to) {
    }

    public Optional<Definition> definition(int line, int column) {
        Predicate<Token> isHere = token -> token.place().line() == line && column >= token.place().column()
                && column <= token.place().column() + token.place().length();
        for (Script.Mention mention : script.mentions()) {
            if (isHere.test(mention.name())) {
                return Optional.ofNullable(namedFiles.get(mention.name()))
                        .map(named -> new Definition(mention.name().place(), Place.of(named)));
            }
        }
        Optional<Token> word = script.all()
                .flatMap(statement -> Stream.concat(Stream.of(statement.keyword()),
                        statement.arguments().stream().flatMap(ScriptAssistant::tokens)))
                .filter(isHere).filter(token -> token.kind() == Token.TokenKind.WORD).findFirst();
        // The nearest definition above is nearly always the one in scope.
        return word.flatMap(name -> visible.stream()
                .flatMap(definition -> definition.arguments().stream()
                        .limit(definition.name().equals("macro") ? Limits.NESTING : 1))
                .map(Expression::token).filter(token -> token.is(name.text())).map(Token::place)
                .min(Comparator.comparingInt(place -> place.file().equals(file.toString()) && place.line() <= line
                        ? line - place.line() : Integer.MAX_VALUE))
                .map(place -> new Definition(name.place(), place)));
    }

    /** The name of a screen's variable is left out, as it has nothing to do with a constant of that name. */
    private static Stream<Token> tokens(Expression expression) {
        return Stream.concat(Stream.of(expression.token()),
                expression.operands().stream().skip(expression.isAssignment() ? 1 : 0)
                        .flatMap(ScriptAssistant::tokens));
    }
}
