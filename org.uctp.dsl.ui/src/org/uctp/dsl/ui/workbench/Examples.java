package org.uctp.dsl.ui.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;

/**
 * The Examples project, a copy of a folder. It remembers what it copied, so that a newer example replaces one that is
 * still as it was copied, while one that the user has changed or deleted stays so.
 */
public final class Examples {
    /** The project's name. */
    public static final String PROJECT = "Examples";

    private Examples() {}

    /** Brings the project up to date, and returns the shortest problem in it, as the one to start with. */
    public static Optional<IFile> install(Path folder) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        if (!project.exists()) {
            project.create(null);
            project.open(null);
        }
        if (!project.isOpen()) {
            return Optional.empty();
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        try (Stream<Path> listing = Files.walk(folder)) {
            List<Path> examples = listing.filter(Files::isRegularFile)
                    .sorted(Comparator.comparingLong(path -> path.toFile().length()))
                    .map(folder::relativize)
                    .toList();
            for (Path example : examples) {
                update(copyOf(example, project), Files.readAllBytes(folder.resolve(example)));
            }
            return examples.stream()
                    .map(example -> copyOf(example, project))
                    .filter(copy -> copy.exists() && "uctp".equals(copy.getFileExtension()))
                    .findFirst();
        } catch (IOException e) {
            throw new CoreException(Status.error("The examples in " + folder + " cannot be read", e));
        }
    }

    private static IFile copyOf(Path example, IProject project) {
        return project.getFile(IPath.fromPath(example));
    }

    private static void update(IFile copy, byte[] example) throws CoreException {
        QualifiedName key = new QualifiedName(
                "org.uctp.dsl.ui.examples", copy.getProjectRelativePath().toString());
        String copied = copy.getProject().getPersistentProperty(key);
        boolean untouched = copy.exists() ? fingerprint(copy.readAllBytes()).equals(copied) : copied == null;
        if (untouched && !fingerprint(example).equals(copied)) {
            makeFolder(copy.getParent());
            copy.write(example, true, false, true, null);
            copy.getProject().setPersistentProperty(key, fingerprint(example));
        }
    }

    private static void makeFolder(IContainer place) throws CoreException {
        if (place instanceof IFolder folder && !folder.exists()) {
            makeFolder(folder.getParent());
            folder.create(true, true, null);
        }
    }

    private static String fingerprint(byte[] content) {
        return UUID.nameUUIDFromBytes(content).toString();
    }
}
