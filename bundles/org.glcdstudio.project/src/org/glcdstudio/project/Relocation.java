package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.glcdstudio.formats.Assets;

/**
 * A file or folder at a new path, and what that does to the names by which files refer to one another.
 *
 * @param copies whether the original stays, so that only the copy's own references can change
 */
record Relocation(Path from, Path to, boolean copies) {
    Path after(Path path) {
        return path.startsWith(from) ? to.resolve(from.relativize(path)) : path;
    }

    private boolean existsAfter(Path path) {
        return path.startsWith(to) ? Files.isRegularFile(from.resolve(to.relativize(path)))
                : (copies || !path.startsWith(from)) && Files.isRegularFile(path);
    }

    /** New names for the references that would otherwise lead nowhere, or to another file than today. */
    ReferenceRenames renames(Path owner, Collection<FileReference> references) {
        Map<FileReference, String> names = new HashMap<>();
        for (FileReference reference : references) {
            reference.resolve(owner).map(target -> nameAfter(after(owner), reference, copies ? target : after(target),
                    !reference.name().endsWith(String.valueOf(target.getFileName()))))
                    .filter(name -> !name.equals(reference.name())).ifPresent(name -> names.put(reference, name));
        }
        return new ReferenceRenames(names);
    }

    /** Of the names that lead to the target, the one that is most like the old. */
    private String nameAfter(Path owner, FileReference old, Path target, boolean withoutExtension) {
        String oldFolder = old.name().replaceFirst("[^/\\\\]*$", "");
        String relative = FileNames.relative(owner.getParent(), target);
        Stream<String> forms = Stream.of(oldFolder + target.getFileName(), relative)
                .flatMap(name -> withoutExtension ? Stream.of(name.replaceFirst("\\.[^./]*$", ""), name)
                        : Stream.of(name))
                .filter(name -> !Assets.isPanelFont(name));
        return Stream.concat(Stream.of(old.name()), forms).filter(name -> new FileReference(name, old.endings())
                .resolve(owner, this::existsAfter).filter(target::equals).isPresent()).findFirst().orElse(relative);
    }
}
