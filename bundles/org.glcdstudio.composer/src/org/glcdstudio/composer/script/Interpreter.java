package org.glcdstudio.composer.script;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.composer.optimiser.StreamBuilder;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Spelling;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.VariableValues;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;

/** Runs a script into a stream. A statement that fails is reported and passed over, so all errors come together. */
public final class Interpreter {
    static final int MOST_PROBLEMS = 200;
    private static final Map<String, Keyword> BUILT_IN =
            Stream.concat(Keywords.PORTABLE.stream(), Keywords.STRUCTURE.stream())
                    .collect(Collectors.toMap(Keyword::name, keyword -> keyword));

    private record Macro(Statement definition, List<String> parameters, Assets assets) {
    }

    /** A limit was reached, and nothing more is run. */
    private static final class LimitReached extends RuntimeException {
        private static final long serialVersionUID = 1L;

        LimitReached() {
            super(null, null, false, false);
        }
    }

    /** Explaining an error is slow, so a statement in a loop is passed over once it has failed this often. */
    private static final int MOST_FAILURES = 20;

    private final Map<Statement, Integer> failures = new IdentityHashMap<>();
    private final StreamBuilder stream;
    private final Panel panel;
    private final Assets files;
    private final VariableValues values;
    private final Scope globals;
    private final Map<String, Macro> macros = new HashMap<>();
    private final Map<Path, Script> included = new HashMap<>();
    private final Deque<Path> including = new ArrayDeque<>();
    /** One problem for each place and severity, however often a loop meets it. */
    private final Map<List<Object>, Problem> problems = new LinkedHashMap<>();
    private int steps;
    private int depth;
    private int loops;

    /** @param values what the variables of the script's screens start with, and where it leaves them */
    public Interpreter(StreamBuilder stream, Assets files, VariableValues values) {
        this.values = values;
        this.stream = stream;
        this.files = files;
        panel = stream.panel();
        Scope builtIn = new Scope(null);
        builtIn.define("width", panel.width());
        builtIn.define("height", panel.height());
        globals = new Scope(builtIn);
    }

    public List<Problem> problems() {
        return List.copyOf(problems.values());
    }

    public void run(Path file, Script script) {
        including.push(file.toAbsolutePath().normalize());
        if (script.all().map(Statement::name).anyMatch(this::maySendOwnCommands)) {
            stream.expectOwnCommands();
        }
        try {
            script.problems().forEach(this::report);
            block(script.statements(), globals, files);
        } catch (LimitReached halt) {
            including.clear();
        }
    }

    /** Which file is included is known only when the statement runs, so any might hold such commands. */
    private boolean maySendOwnCommands(String statement) {
        return statement.equals("raw") || statement.equals("include")
                || !BUILT_IN.containsKey(statement) && panel.commands().named(statement) != null;
    }

    private void report(Problem problem) {
        problems.putIfAbsent(
                List.of(problem.place(), problem.severity(), problem.place().line() == 0 ? problem.message() : ""),
                problem);
        if (problems.size() >= MOST_PROBLEMS && problem.isError()) {
            throw new LimitReached();
        }
    }

    private LimitReached halt(Statement statement, String message) {
        problems.put(List.of(), Problem.error(statement.place(), message));
        return new LimitReached();
    }

    private void step(Statement statement) {
        if (++steps > Limits.STATEMENTS) {
            throw halt(statement, "Stopped: the script runs more than the limit of "
                    + Words.count(Limits.STATEMENTS, "statement") + ".");
        }
        if (stream.plainLength() > Limits.STREAM_BYTES) {
            throw halt(statement,
                    "Stopped: the stream grows past the limit of " + Words.count(Limits.STREAM_BYTES, "byte") + ".");
        }
        stream.checkCancelled();
    }

    private void block(List<Statement> statements, Scope scope, Assets assets) {
        if (++depth > 2 * Limits.NESTING && !statements.isEmpty()) {
            throw halt(statements.get(0), "Stopped: macros, blocks and includes nest more than " + 2 * Limits.NESTING
                    + " deep. Does a macro call itself without end?");
        }
        // A macro may be used above its definition.
        for (boolean definitions : new boolean[] {true, false}) {
            for (Statement statement : statements) {
                if (statement.name().equals("macro") == definitions) {
                    step(statement);
                    try {
                        if (failures.getOrDefault(statement, 0) < MOST_FAILURES) {
                            run(statement, scope, assets);
                        }
                    } catch (InputException e) {
                        failures.merge(statement, 1, Integer::sum);
                        e.problems().forEach(this::report);
                    }
                }
            }
        }
        depth--;
    }

    private void run(Statement statement, Scope scope, Assets assets) throws InputException {
        String name = statement.name();
        Keyword keyword = BUILT_IN.get(name);
        Macro macro = macros.get(name);
        CommandSpec spec = panel.commands().named(name);
        stream.at(statement.place());
        // A macro hides a statement of the same name, so that a statement added later cannot break a script.
        if (macro != null) {
            Arguments in = new Arguments(statement, scope, () -> name + " " + String.join(" ", macro.parameters()));
            Scope inner = new Scope(globals);
            for (String parameter : macro.parameters()) {
                inner.define(parameter, in.value(parameter));
            }
            in.end();
            block(macro.definition().body(), inner, macro.assets());
        } else if (keyword != null) {
            builtIn(new Arguments(statement, scope, keyword::signature), scope, assets);
        } else if (spec != null) {
            Command command =
                    new PanelStatements(panel, assets, new Arguments(statement, scope, spec::signature)).read(spec);
            if (loops > 0 && panel.rules().writesEeprom(command)) {
                report(Problem.warning(statement.place(),
                        "This writes the EEPROM inside a loop. An EEPROM wears out after some 100,000 writes."));
            }
            stream.command(command);
        } else {
            throw unknown(statement.keyword());
        }
    }

    private InputException unknown(Token name) {
        List<String> others = Panels.all().stream().filter(other -> other.commands().named(name.text()) != null)
                .map(other -> other.model().firmware()).distinct().toList();
        if (!others.isEmpty()) {
            return new InputException(name.place(), panel.id() + " has no command '" + name.text() + "'. It belongs to "
                    + String.join(" and ", others) + ".");
        }
        return new InputException(name.place(),
                "Unknown statement '" + name.text() + "'." + Spelling.hint(name.text(),
                        Stream.concat(Keywords.statements(panel).stream().map(Keyword::name), macros.keySet().stream())
                                .toList()));
    }

    private void builtIn(Arguments in, Scope scope, Assets assets) throws InputException {
        Statement statement = in.statement();
        switch (statement.name()) {
            case "panel" -> {
                Token id = in.next("the panel's id").token();
                in.end();
                Panels.named(id.place(), id.text());
            }
            case "const" -> {
                String name = in.name("a name");
                Place place = in.last().place();
                Object value = in.value("a value");
                in.end();
                if (!scope.define(name, value) && !value.equals(scope.find(name))) {
                    throw new InputException(place, "'" + name + "' is defined already.");
                }
            }
            case "for" -> count(in, scope, assets);
            case "repeat" -> {
                int count = in.number("count", 0, Integer.MAX_VALUE);
                in.end();
                loop(statement, scope, assets, "", 0, 1, count);
            }
            case "if" -> {
                boolean holds = in.number("a condition") != 0;
                in.end();
                block(holds ? statement.body() : statement.otherwise(), new Scope(scope), assets);
            }
            case "macro" -> define(in, assets);
            case "include" -> include(in, scope, assets);
            case "screen" -> new ScreenStatement(stream, assets, in, values, this::report).run();
            default -> new PortableStatements(stream, assets, in, this::report).run();
        }
    }

    private void count(Arguments in, Scope scope, Assets assets) throws InputException {
        String name = in.name("a name");
        int first = in.number("the first number");
        if (!in.next("'to'").isWord("to")) {
            throw in.error("Expected 'to' here.");
        }
        int last = in.number("the last number");
        int step = in.accept("step") ? in.number("the step") : 1;
        if (step == 0) {
            throw in.error("A step of 0 would never end.");
        }
        in.end();
        loop(in.statement(), scope, assets, name, first, step, Math.floorDiv((long) last - first, step) + 1);
    }

    private void loop(Statement statement, Scope scope, Assets assets, String name, int first, int step, long passes) {
        if (passes > Limits.STATEMENTS) {
            throw halt(statement, "Stopped: this loop would run " + Words.count(passes, "time") + ", past the limit of "
                    + Words.count(Limits.STATEMENTS, "statement") + ".");
        }
        loops += passes > 1 ? 1 : 0;
        for (int pass = 0; pass < passes; pass++) {
            step(statement);
            Scope inner = new Scope(scope);
            inner.define(name, first + pass * step);
            block(statement.body(), inner, assets);
        }
        loops -= passes > 1 ? 1 : 0;
    }

    private void define(Arguments in, Assets assets) throws InputException {
        String name = in.name("a name");
        Macro other = macros.get(name);
        if (other != null && other.definition() != in.statement()
                || Keywords.STRUCTURE.stream().anyMatch(keyword -> keyword.name().equals(name))) {
            throw in.error("'" + name + "' is defined already.");
        }
        List<String> parameters = new ArrayList<>();
        while (in.hasMore()) {
            String parameter = in.name("the name of a parameter");
            if (parameters.contains(parameter)) {
                throw in.error("There is a parameter '" + parameter + "' already.");
            }
            parameters.add(parameter);
        }
        macros.put(name, new Macro(in.statement(), parameters, assets));
    }

    private void include(Arguments in, Scope scope, Assets assets) throws InputException {
        String name = in.text("the file");
        Path file = in.reading(() -> assets.find(name, Assets.SCRIPTS));
        Path key = file.toAbsolutePath().normalize();
        if (including.contains(key)) {
            throw in.error("This is an include cycle: " + file.getFileName() + " is being included already.");
        }
        Script script = included.get(key);
        if (script == null) {
            script = Script.parse(file.toString(), in.reading(() -> Input.text(file)));
            included.put(key, script);
        }
        in.end();
        script.problems().forEach(this::report);
        including.push(key);
        block(script.statements(), scope, assets.from(file));
        including.pop();
    }

    /** Why a panel's command could not be written as a statement, if it could not. */
    public static Optional<String> check(Panel panel, Command command) {
        Script script = Script.parse("", command.toString());
        try {
            if (!script.problems().isEmpty()) {
                throw new InputException(script.problems());
            }
            Arguments in = new Arguments(script.statements().get(0), new Scope(null), command.spec()::signature);
            return new PanelStatements(panel, new Assets(Path.of(""), null, List.of()), in).read(command.spec())
                    .equals(command) ? Optional.empty() : Optional.of("A statement cannot say this.");
        } catch (InputException e) {
            return Optional.of(e.reason());
        }
    }
}
