package org.glcdstudio.composer.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Problem;
import org.glcdstudio.formats.Assets;

/** A parsed script. Lines that could not be parsed are left out and reported. */
public record Script(List<Statement> statements, List<Problem> problems) {
    private static final Set<String> OPENERS = Set.of("for", "repeat", "if", "macro");
    static final int MOST_TOKENS = 700_000;

    public static Script parse(String file, String text) {
        Builder builder = new Builder();
        List<Token> tokens = new ArrayList<>();
        int number = 0;
        int total = 0;
        for (Iterator<String> lines = text.lines().iterator();
                lines.hasNext() && builder.problems.size() < Interpreter.MOST_PROBLEMS;) {
            boolean lexed = true;
            try {
                new Lexer(file, ++number, lines.next()).addTo(tokens, MOST_TOKENS - total);
            } catch (InputException e) {
                builder.problems.addAll(e.problems());
                lexed = false;
            }
            boolean continues = lexed && !tokens.isEmpty() && tokens.get(tokens.size() - 1).is("\\");
            if (continues) {
                tokens.remove(tokens.size() - 1);
            }
            if (!tokens.isEmpty() && (!continues || !lines.hasNext())) {
                builder.add(tokens, lexed);
                total += tokens.size();
                tokens = new ArrayList<>();
            }
            if (total >= MOST_TOKENS) {
                break;
            }
        }
        builder.open.forEach(block -> builder.problems
                .add(Problem.error(block.keyword().place(), "This '" + block.name() + "' has no 'end'.")));
        return new Script(builder.top, builder.problems);
    }

    /** The id in the first {@code panel} statement. */
    public Optional<Token> panel() {
        return statements.stream()
                .filter(statement -> statement.name().equals("panel") && !statement.arguments().isEmpty())
                .map(statement -> statement.arguments().get(0).token()).findFirst();
    }

    /** Every statement, those in blocks too, in the order of the text. */
    public Stream<Statement> all() {
        return flatten(statements);
    }

    private static Stream<Statement> flatten(List<Statement> block) {
        return block.stream().flatMap(statement -> Stream.concat(Stream.of(statement),
                Stream.concat(flatten(statement.body()), flatten(statement.otherwise()))));
    }

    /** A string that may name a file, and the endings that it may leave out. */
    public record Mention(Token name, List<String> endings) {
    }

    /** The strings that may name files, in the order of the text. Text that is only shown is not among them. */
    public List<Mention> mentions() {
        List<Mention> mentions = new ArrayList<>();
        all().forEach(statement -> {
            for (int i = 0; i < statement.arguments().size(); i++) {
                Token token = statement.arguments().get(i).token();
                List<String> endings = switch (statement.name()) {
                    case "include" -> Assets.SCRIPTS;
                    case "screen" -> Assets.SCREENS;
                    case "image", "sprite", "animate" -> Assets.PICTURES;
                    case "text" -> i > 0 && statement.arguments().get(i - 1).isWord("font") ? Assets.FONTS : List.of();
                    // A constant or a macro's argument could be anything, so only a whole file name counts.
                    default -> statement.name().startsWith("print") || statement.name().equals("raw") ? List.of()
                            : statement.name().startsWith("upload") || statement.name().equals("bitblt")
                                    ? Assets.PICTURES : List.of("");
                };
                if (token.kind() == Token.TokenKind.STRING && !endings.isEmpty()) {
                    mentions.add(new Mention(token, endings));
                }
            }
        });
        return mentions;
    }

    private static final class Builder {
        private final List<Statement> top = new ArrayList<>();
        private final List<Problem> problems = new ArrayList<>();
        private final Deque<Statement> open = new ArrayDeque<>();
        private final Deque<List<Statement>> blocks = new ArrayDeque<>(List.of(top));

        void add(List<Token> tokens, boolean lexed) {
            Token keyword = tokens.get(0);
            Token last = tokens.stream().filter(token -> token.place().line() == keyword.place().line()).reduce(keyword,
                    (a, b) -> b);
            boolean opens = keyword.kind() == Token.TokenKind.WORD && OPENERS.contains(keyword.text());
            Statement statement =
                    new Statement(keyword, new ArrayList<>(), ExpressionParser.span(keyword.place(), last.place()),
                            opens ? new ArrayList<>() : List.of(), opens ? new ArrayList<>() : List.of());
            try {
                if (keyword.is("end") || keyword.is("else")) {
                    close(keyword, tokens);
                } else if (keyword.kind() != Token.TokenKind.WORD) {
                    throw new InputException(keyword.place(), "A line starts with the name of a statement."
                            + (keyword.is("/") ? " Comments start with #." : ""));
                } else if (opens && open.size() >= Limits.NESTING) {
                    throw new InputException(keyword.place(), "Blocks nest at most " + Limits.NESTING + " deep.");
                } else if (lexed) {
                    statement.arguments()
                            .addAll(new ExpressionParser(tokens).arguments());
                    blocks.getFirst().add(statement);
                }
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
            // A block whose first line is wrong still pairs with its end, so that one mistake gives one error.
            if (opens) {
                open.push(statement);
                blocks.push(statement.body());
            }
        }

        private void close(Token keyword, List<Token> tokens) throws InputException {
            if (open.isEmpty() || keyword.is("else")
                    && (!open.getFirst().name().equals("if") || blocks.getFirst() != open.getFirst().body())) {
                throw new InputException(keyword.place(),
                        keyword.is("end") ? "There is no open block for this 'end'." : "This 'else' has no 'if'.");
            }
            blocks.pop();
            if (keyword.is("else")) {
                blocks.push(open.getFirst().otherwise());
            } else {
                open.pop();
            }
            if (tokens.size() > 1) {
                throw new InputException(tokens.get(1).place(),
                        "Nothing follows '" + keyword.text() + "' on its line.");
            }
        }
    }
}
