package dev.listwright.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether a path that a stranger wrote stays within a folder. */
public final class Folders {
    private Folders() {}

    /** Neither {@code ..} nor a link may lead out. A path that does not exist is judged by its name. */
    public static boolean holds(Path folder, Path path) {
        // By name first, since merely to look at a path on another machine would be a network request.
        if (!path.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize())) {
            return false;
        }
        try {
            return !Files.exists(path) || path.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException unreadable) {
            return false;
        }
    }
}
