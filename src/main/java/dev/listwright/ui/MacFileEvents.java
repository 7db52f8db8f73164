package dev.listwright.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** On macOS a double-clicked file arrives as an event, not as an argument. JavaFX has no public API for that event. */
final class MacFileEvents extends com.sun.glass.ui.Application.EventHandler {
    private final com.sun.glass.ui.Application.EventHandler original;
    private final Consumer<Path> open;

    private MacFileEvents(com.sun.glass.ui.Application.EventHandler original, Consumer<Path> open) {
        this.original = original;
        this.open = open;
    }

    static void forwardTo(Consumer<Path> open) {
        com.sun.glass.ui.Application application = com.sun.glass.ui.Application.GetApplication();
        application.setEventHandler(new MacFileEvents(application.getEventHandler(), open));
    }

    /** The main class's name comes this way too, hence the test for a file. */
    @Override
    public void handleOpenFilesAction(com.sun.glass.ui.Application application, long time, String[] files) {
        Stream.of(files).map(Path::of).filter(Files::isRegularFile).findFirst().ifPresent(open);
    }

    @Override
    public void handleQuitAction(com.sun.glass.ui.Application application, long time) {
        original.handleQuitAction(application, time);
    }
}
