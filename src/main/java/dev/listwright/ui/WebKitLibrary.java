package dev.listwright.ui;

import com.sun.glass.utils.NativeLibLoader;
import com.sun.javafx.runtime.VersionInfo;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/**
 * Loads the copy of WebKit that JavaFX has unpacked before. Left alone, JavaFX inflates and hashes those 120 MB at every
 * start, to compare them, which takes longer than building the window. It offers no switch for that.
 */
final class WebKitLibrary {
    private static final String NAME = "jfxwebkit";

    private WebKitLibrary() {}

    /** The folder that JavaFX unpacks into, which is for one version alone. */
    static Path usualFolder() {
        return Path.of(
                System.getProperty("user.home", "."),
                ".openjfx",
                "cache",
                VersionInfo.getRuntimeVersion(),
                System.getProperty("os.arch", ""));
    }

    /** Call on the JavaFX thread. If it gives false, nothing is lost: JavaFX goes its usual way. */
    static boolean loadFrom(Path folder) {
        Path copy = folder.resolve(System.mapLibraryName(NAME));
        URL bundled = WebKitLibrary.class.getResource("/" + copy.getFileName());
        try {
            // A copy may have been cut short.
            if (bundled == null || bundled.openConnection().getContentLengthLong() != Files.size(copy)) {
                return false;
            }
            Field loaded = NativeLibLoader.class.getDeclaredField("loaded");
            loaded.setAccessible(true);
            System.load(copy.toAbsolutePath().toString());
            Set.class.getMethod("add", Object.class).invoke(loaded.get(null), NAME);
            return true;
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError unusable) {
            return false;
        }
    }
}
