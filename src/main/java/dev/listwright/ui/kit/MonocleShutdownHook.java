package dev.listwright.ui.kit;

import com.sun.glass.ui.Application;
import java.lang.reflect.Field;

/**
 * Keeps the process from aborting at exit when there is no display. Monocle's shutdown hook ends the UI thread, and WebKit
 * then frees that thread's fonts. That fails an assertion unless WebKit's own hook has run first, and hooks run in any
 * order. Headless, Monocle's hook has nothing else to do.
 */
final class MonocleShutdownHook {
    private MonocleShutdownHook() {}

    static void remove() {
        Application glass = Application.GetApplication();
        if (!glass.getClass().getSimpleName().equals("MonocleApplication")) {
            return;
        }
        try {
            Field hook = glass.getClass().getDeclaredField("shutdownHookThread");
            hook.setAccessible(true);
            Runtime.getRuntime().removeShutdownHook((Thread) hook.get(glass));
        } catch (ReflectiveOperationException | IllegalStateException changedOrExiting) {
            // The abort is rare, and comes after all work is done.
        }
    }
}
