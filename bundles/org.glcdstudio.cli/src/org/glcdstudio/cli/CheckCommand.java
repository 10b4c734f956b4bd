package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.project.FileChecker;
import org.glcdstudio.project.ProjectTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reports what is wrong with a project's files, and changes nothing.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path project = Path.of("");

    @Override
    void run() throws InputException {
        ProjectFile settings = ProjectFile.open(project);
        FileChecker checker =
                new FileChecker(Target.of(settings, null).panel(), Goal.SIZE, List.of(), Cancellation.NEVER);
        List<Path> files =
                ProjectTree.files(settings.folder().toAbsolutePath().normalize()).stream().filter(FileChecker::checks)
                        .toList();
        Set<Problem> problems = new LinkedHashSet<>();
        forEach(files, file -> problems.addAll(checker.check(file).problems()));
        problems.forEach(err()::println);
        long errors = problems.stream().filter(Problem::isError).count();
        String summary = Words.count(files.size(), "file") + ", " + Words.count(errors, "error") + ", " + Words.count(
                problems.stream().filter(problem -> problem.severity() == Problem.Severity.WARNING).count(), "warning")
                + ".";
        if (errors > 0) {
            throw new InputException(Place.of("glcd"), "Checked " + summary);
        }
        out().println("Checked " + summary);
    }
}
