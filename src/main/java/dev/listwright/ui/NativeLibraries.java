package dev.listwright.ui;

import dev.listwright.text.InputException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.application.Platform;

/** A jar holds JavaFX's native libraries for one system. On another, JavaFX would end in a stack trace. */
final class NativeLibraries {
    private static final Map<String, String> SYSTEMS =
            Map.of("glass.dll", "Windows", "libglass.dylib", "macOS", "libglass.so", "Linux");

    private NativeLibraries() {}

    static void require() throws InputException {
        // A JDK with JavaFX among its modules has libraries of its own.
        if (!Platform.class.getModule().isNamed()) {
            require(System.mapLibraryName("glass"), name -> Platform.class.getResource("/" + name) != null);
        }
    }

    static void require(String needed, Predicate<String> isBundled) throws InputException {
        Optional<String> bundled = SYSTEMS.keySet().stream().filter(isBundled).findFirst();
        if (bundled.isPresent() && !isBundled.test(needed)) {
            throw new InputException("This copy of Listwright was built for " + SYSTEMS.get(bundled.get())
                    + ": for the window and for pictures, download or build the one for "
                    + SYSTEMS.getOrDefault(needed, "this system") + ".");
        }
    }
}
