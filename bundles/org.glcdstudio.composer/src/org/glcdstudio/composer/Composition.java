package org.glcdstudio.composer;

import java.util.List;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;

/**
 * An input turned into bytes and played through the emulator. With errors, it holds what could be compiled, which is
 * fit for a preview but not for sending.
 *
 * @param unbatched    how many bytes it would be without batching
 * @param coversScreen whether it leaves the same picture whatever was on the screen
 * @param cautions     why the commands that it names need an explicit yes before they are sent
 */
public record Composition(Panel panel, Trace trace, List<Problem> problems, int unbatched, boolean coversScreen,
        List<String> cautions) {
    public Program program() {
        return trace.program();
    }

    public byte[] bytes() {
        return trace.program().bytes();
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The cautions, and those of commands that raw bytes spell out. */
    public List<String> allCautions() {
        return Stream
                .concat(cautions.stream(), trace.steps().stream().map(step -> panel.rules().caution(step.command())))
                .filter(caution -> !caution.isEmpty()).distinct().toList();
    }

    /** The warnings that hold however it is sent, which an overrun does not. */
    public List<Problem> warnings() {
        return problems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.WARNING && !isOverrun(problem))
                .toList();
    }

    public Composition withoutOverrun() {
        return new Composition(panel, trace, problems.stream().filter(problem -> !isOverrun(problem)).toList(),
                unbatched, coversScreen, cautions);
    }

    /** This composition, if it has no errors. */
    public Composition checked() throws InputException {
        if (hasErrors()) {
            throw new InputException(problems.stream().filter(Problem::isError).toList());
        }
        return this;
    }

    /** Whether a problem is the overrun that only other hosts meet, as this product paces what it sends. */
    public static boolean isOverrun(Problem problem) {
        return problem.message().startsWith(TraceProblems.OTHER_HOST);
    }
}
