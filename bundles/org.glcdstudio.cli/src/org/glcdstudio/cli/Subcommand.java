package org.glcdstudio.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.project.FileOperation;
import picocli.CommandLine;

/** What every subcommand has: its two output streams, and a way to refuse its arguments. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    abstract void run() throws InputException, LinkException;

    @Override
    public final Integer call() throws InputException, LinkException {
        try {
            run();
        } catch (Usage wrong) {
            throw new CommandLine.ParameterException(spec.commandLine(), wrong.getMessage());
        }
        return 0;
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Work on one input. */
    @FunctionalInterface
    interface Each {
        void accept(Path input) throws InputException;
    }

    /** Works through all inputs, and reports what is wrong with any of them together. */
    final void forEach(List<Path> inputs, Each work) throws InputException {
        List<Problem> problems = new ArrayList<>();
        try (TerminalProgress progress = new TerminalProgress(err())) {
            for (int i = 0; i < inputs.size(); i++) {
                progress.report(inputs.get(i).toString(), (double) i / inputs.size());
                try {
                    work.accept(inputs.get(i));
                } catch (InputException e) {
                    problems.addAll(e.problems());
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems.stream().distinct().toList());
        }
    }

    /** Goes on only if there is nothing to be careful of, or the user says yes. */
    final void confirm(List<String> cautions, boolean yes) throws LinkException {
        if (!yes && !agrees(cautions)) {
            throw new LinkException("Nothing was sent. Add --yes if you mean it.");
        }
    }

    /** Runs an operation on files if it has no cautions or the user says yes. Its cautions are printed either way. */
    final void runConfirmed(FileOperation operation, boolean yes) throws InputException {
        if (yes) {
            operation.cautions().forEach(err()::println);
        } else if (!agrees(operation.cautions())) {
            throw new InputException(Place.of("glcd"), "Nothing was changed. Add --yes if you mean it.");
        }
        operation.run();
    }

    private boolean agrees(List<String> cautions) {
        cautions.forEach(err()::println);
        Console console = System.console();
        return cautions.isEmpty() || console != null
                && "yes".equalsIgnoreCase(String.valueOf(console.readLine("Type yes to go on: ")).strip());
    }
}
