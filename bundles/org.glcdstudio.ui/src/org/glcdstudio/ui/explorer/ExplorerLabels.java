package org.glcdstudio.ui.explorer;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.CompositeImageDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.image.Greyscale;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.stage.Targets;
import org.glcdstudio.ui.widgets.Icons;
import org.glcdstudio.ui.widgets.Pictures;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Workspace;

/** Names, slots and thumbnails. A thumbnail is made in the background, and again when its file changes. */
final class ExplorerLabels extends BaseLabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private static final int WIDTH = 32;
    private static final int HEIGHT = 18;
    private static final Set<String> PICTURES = Set.of("screen", "sprite", "bmp", "png", "pbm", "font", "bdf");
    private final TreeViewer viewer;
    private final ResourceManager images;
    private final Map<IFile, Long> stamps = new HashMap<>();
    private final Map<IFile, ImageDescriptor> thumbnails = new HashMap<>();
    private final Map<String, ImageDescriptor> icons = new HashMap<>();
    private final Queue<IFile> waiting = new ConcurrentLinkedQueue<>();
    private final Targets targets = Stage.get().targets();
    private final Job job = Job.createSystem("Making thumbnails", (ICoreRunnable) monitor -> draw());

    ExplorerLabels(TreeViewer viewer) {
        this.viewer = viewer;
        images = JFaceResources.managerFor(viewer.getControl());
        job.setPriority(Job.DECORATE);
    }

    @Override
    public StyledString getStyledText(Object element) {
        IResource resource = (IResource) element;
        if (resource.getName().equals(ProjectFile.NAME)) {
            return new StyledString("Project settings");
        }
        String remark = "";
        if (resource instanceof IContainer folder && folder.findMember(ProjectFile.NAME) != null) {
            remark = Workspace.project(folder).map(project -> project.project().panel())
                    .filter(id -> folder instanceof IProject || !id.startsWith(folder.getName())).orElse("");
        } else if (resource instanceof IFile && PICTURES.contains(Input.extension(Workspace.path(resource)))) {
            Target target = targets.orDefault(resource);
            ProjectFile project = target.project();
            remark = target.layout().entries().stream()
                    .filter(entry -> project != null
                            && project.folder().resolve(entry.source().file()).equals(Workspace.path(resource)))
                    .map(entry -> entry.write().slot()).findFirst().map(slot -> slot.kind() == Slot.SlotKind.SPLASH
                            ? "splash logo" : (slot.ram() ? "RAM " : "slot ") + slot.number())
                    .orElse("");
        }
        return new StyledString(resource.getName()).append(remark.isEmpty() ? "" : "  " + remark,
                StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
        IResource resource = (IResource) element;
        String extension = Input.extension(Workspace.path(resource));
        if (resource instanceof IFile file && PICTURES.contains(extension)) {
            if (!Long.valueOf(file.getModificationStamp()).equals(stamps.put(file, file.getModificationStamp()))) {
                waiting.add(file);
                job.schedule(100);
            }
            ImageDescriptor thumbnail = thumbnails.get(file);
            if (thumbnail != null) {
                return images.get(thumbnail);
            }
        }
        String name = resource instanceof IProject ? "project"
                : resource instanceof IFolder ? "folder" : resource.getName().equals(ProjectFile.NAME) ? "settings"
                        : extension.equals("glcd") ? "script" : "file";
        return images.get(icons.computeIfAbsent(name, key -> new Centred(Icons.named(key))));
    }

    private void draw() {
        for (int left = waiting.size(); left > 0; left--) {
            IFile file = waiting.remove();
            picture(file).ifPresent(picture -> Tasks.later(() -> show(file, picture)));
        }
    }

    private Optional<Greyscale> picture(IFile file) {
        Path path = Workspace.path(file);
        try {
            Assets assets = targets.orDefault(file).assets(path);
            Bitmap picture;
            if (assets.load(path) instanceof PixelFont font) {
                String text = font.firstMissing("Aa") < 0 ? "Aa" : font.glyphs().keySet().stream()
                        .filter(code -> code > ' ').limit(2).map(Character::toString).collect(Collectors.joining());
                picture = new Bitmap(font.width(text) + 2, font.height());
                font.draw(picture, 1, 0, text);
            } else {
                picture = assets.frames(path).picture(0);
            }
            Rectangle area = Pictures.fit(picture.bounds(), new Rectangle(0, 0, WIDTH, HEIGHT), 2);
            return Optional.of(Greyscale.of(picture).scaled(2 * area.width, 2 * area.height));
        } catch (InputException reportedAsAMarker) {
            return Optional.empty();
        }
    }

    private void show(IFile file, Greyscale doubled) {
        if (!viewer.getControl().isDisposed()) {
            ImageDescriptor old = thumbnails.put(file,
                    new Centred(ImageDescriptor.createFromImageDataProvider(
                            zoom -> Pictures.data(doubled.scaled(Math.max(1, doubled.width() * zoom / 200),
                                    Math.max(1, doubled.height() * zoom / 200))))));
            viewer.update(file, null);
            if (old != null) {
                images.destroy(old);
            }
        }
    }

    /** A tree gives all its images one size, so each sits in the middle of the same box. */
    private static final class Centred extends CompositeImageDescriptor {
        private final ImageDescriptor image;

        Centred(ImageDescriptor image) {
            this.image = image;
        }

        @Override
        protected void drawCompositeImage(int width, int height) {
            CachedImageDataProvider data = createCachedImageDataProvider(image);
            drawImage(data, (width - data.getWidth()) / 2, (height - data.getHeight()) / 2);
        }

        @Override
        protected Point getSize() {
            return new Point(WIDTH, HEIGHT);
        }
    }
}
