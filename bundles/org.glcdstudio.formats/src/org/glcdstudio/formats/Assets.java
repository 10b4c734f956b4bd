package org.glcdstudio.formats;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Spelling;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.font.Bdf;
import org.glcdstudio.formats.image.Images;

/** Finds and reads the files that a script, a screen or a project names. Each is read once. Not thread-safe. */
public final class Assets implements References {
    /** What a name without an extension may stand for, in order. */
    public static final List<String> PICTURES = List.of("", ".sprite", ".screen", ".png", ".bmp", ".pbm", ".gif");
    public static final List<String> FONTS = List.of("", ".font", ".bdf");
    public static final List<String> SCREENS = List.of("", ".screen");
    public static final List<String> SCRIPTS = List.of("", ".glcd");
    private final Path owner;
    private final @Nullable Path root;
    private final List<PixelFont> panelFonts;
    private final Map<Path, Asset> read;
    private final Map<Path, Sprite> flattened;
    private final Set<Path> open;

    /**
     * @param owner the file that does the naming; names start from its folder
     * @param root  the project's folder, which is tried next
     */
    public Assets(Path owner, @Nullable Path root, List<PixelFont> panelFonts) {
        this(owner, root, panelFonts, new HashMap<>(), new HashMap<>(), new HashSet<>());
    }

    private Assets(Path owner, @Nullable Path root, List<PixelFont> panelFonts, Map<Path, Asset> read,
            Map<Path, Sprite> flattened, Set<Path> open) {
        this.owner = owner;
        this.root = root;
        this.panelFonts = panelFonts;
        this.read = read;
        this.flattened = flattened;
        this.open = open;
    }

    /** The same files, as another file would name them. */
    public Assets from(Path other) {
        return new Assets(other, root, panelFonts, read, flattened, open);
    }

    /** The file that a name stands for, trying each ending. */
    public Path find(String name, List<String> endings) throws InputException {
        Path project = root;
        try {
            for (String ending : endings) {
                String relative = name.replace('\\', '/') + ending;
                if (Files.isRegularFile(owner.resolveSibling(relative))) {
                    return owner.resolveSibling(relative).normalize();
                }
                if (project != null && Files.isRegularFile(project.resolve(relative))) {
                    return project.resolve(relative).normalize();
                }
            }
        } catch (InvalidPathException e) {
            throw new InputException(owner, Words.quote(name) + " cannot be the name of a file here.");
        }
        String[] beside = owner.toAbsolutePath().resolveSibling("").toFile().list();
        throw new InputException(owner, "There is no file " + Words.quote(name) + "."
                + Spelling.hint(name, beside == null ? List.of() : List.of(beside)));
    }

    public Path findPicture(String name) throws InputException {
        return find(name, PICTURES);
    }

    public Path findFont(String name) throws InputException {
        return find(name, FONTS);
    }

    /** A screen, sprite or font; an image becomes a sprite by the plain threshold. */
    public Asset load(Path file) throws InputException {
        Asset asset = read.get(file);
        if (asset == null) {
            asset = parse(file, Input.bytes(file));
            read.put(file, asset);
        }
        return asset;
    }

    /** Like {@link #load}, for a file that has been read already. */
    public Asset parse(Path file, byte[] bytes) throws InputException {
        if (Images.kind(bytes).isEmpty()) {
            if (Documents.recognises(bytes) || Set.of("screen", "sprite", "font").contains(Input.extension(file))) {
                return Documents.read(file.toString(), Input.text(bytes));
            }
            if (Input.extension(file).equals("bdf") || Bdf.recognises(Input.text(bytes))) {
                return Bdf.read(file.toString(), Input.text(bytes));
            }
        }
        return PictureImport.PLAIN.read(file, bytes, this).convert(Conversion.PLAIN);
    }

    /** The frames of any picture file. A screen is flattened. */
    public Sprite frames(Path file) throws InputException {
        Asset asset = load(file);
        if (open.size() >= Limits.NESTING || !open.add(file.toAbsolutePath().normalize())) {
            throw new InputException(file, "This screen shows itself, directly or through others.");
        }
        try {
            Sprite flat = flattened.get(file);
            if (flat == null) {
                flat = PictureImport.frames(Place.of(file), asset, from(file));
                flattened.put(file, flat);
            }
            return flat;
        } finally {
            open.remove(file.toAbsolutePath().normalize());
        }
    }

    @Override
    public Sprite sprite(String name) throws InputException {
        return frames(findPicture(name));
    }

    @Override
    public PixelFont font(String name) throws InputException {
        if (name.matches("[0-9]{1,3}")) {
            if (Integer.parseInt(name) >= panelFonts.size()) {
                throw new InputException(owner,
                        panelFonts.isEmpty() ? "Font " + name + " is a panel's font, and no panel is chosen."
                                : "This panel has no font " + name + ": its last is " + (panelFonts.size() - 1) + ".");
            }
            return panelFonts.get(Integer.parseInt(name));
        }
        Path file = findFont(name);
        if (load(file) instanceof PixelFont font) {
            return font;
        }
        throw new InputException(file, "This is a picture, not a font.");
    }
}
