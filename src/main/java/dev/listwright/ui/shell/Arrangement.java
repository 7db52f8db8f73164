package dev.listwright.ui.shell;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.listwright.design.SettingsFile;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which layout the window has, and which panes it shows.
 *
 * @param hidden the hidden panes of each layout
 * @param isPreviewDetached whether the preview has a window of its own
 */
record Arrangement(WindowLayout layout, Map<WindowLayout, Set<WindowPane>> hidden, boolean isPreviewDetached) {

    private static final String LAYOUT = "layout";
    private static final String HIDDEN = ".hidden";
    private static final String DETACHED = "preview.detached";

    /** What is missing or unknown in the settings is as at the first start. */
    static Arrangement read(SettingsFile settings) {
        return new Arrangement(
                Stream.of(WindowLayout.values())
                        .filter(layout -> settings.get(LAYOUT).equals(Optional.of(layout.key())))
                        .findFirst()
                        .orElse(WindowLayout.SPLIT),
                Stream.of(WindowLayout.values())
                        .collect(toMap(
                                layout -> layout,
                                layout -> settings.get(layout.key() + HIDDEN)
                                        .map(Arrangement::panesNamed)
                                        .orElse(layout.usuallyHidden()))),
                settings.get(DETACHED).equals(Optional.of("true")));
    }

    private static Set<WindowPane> panesNamed(String names) {
        return Stream.of(WindowPane.values())
                .filter(pane -> List.of(names.split(",")).contains(pane.name()))
                .collect(toUnmodifiableSet());
    }

    Map<String, String> asSettings() {
        Map<String, String> values =
                new HashMap<>(Map.of(LAYOUT, layout.key(), DETACHED, String.valueOf(isPreviewDetached)));
        hidden.forEach((own, panes) -> values.put(
                own.key() + HIDDEN,
                panes.stream().sorted().map(WindowPane::name).collect(joining(","))));
        return values;
    }

    private Set<WindowPane> hiddenNow() {
        return hidden.getOrDefault(layout, Set.of());
    }

    /** Whether a pane is in the main window. The drawer takes the middle if nothing else does. */
    boolean shows(WindowPane pane) {
        return pane == WindowPane.PREVIEW
                ? !hiddenNow().contains(pane) && !isPreviewDetached
                : !hiddenNow().contains(pane)
                        || (pane == WindowPane.DRAWER && !shows(WindowPane.EDITOR) && !shows(WindowPane.PREVIEW));
    }

    Arrangement with(WindowLayout chosen) {
        return new Arrangement(chosen, hidden, isPreviewDetached);
    }

    /** Showing the preview also brings it back from its own window. */
    Arrangement with(WindowPane pane, boolean isShown) {
        return hiding(Stream.of(WindowPane.values())
                        .filter(own -> own == pane ? !isShown : hiddenNow().contains(own))
                        .collect(toUnmodifiableSet()))
                .withPreviewDetached(isPreviewDetached && pane != WindowPane.PREVIEW);
    }

    Arrangement withPreviewDetached(boolean isDetached) {
        return new Arrangement(layout, hidden, isDetached);
    }

    /** With the editor in sight. The Design layout has little room for it, so that gives way to Split. */
    Arrangement withEditor() {
        return shows(WindowPane.EDITOR)
                ? this
                : with(layout == WindowLayout.DESIGN ? WindowLayout.SPLIT : layout)
                        .with(WindowPane.EDITOR, true);
    }

    /** This layout as it is at the first start. */
    Arrangement reset() {
        return hiding(layout.usuallyHidden()).withPreviewDetached(false);
    }

    private Arrangement hiding(Set<WindowPane> panes) {
        Map<WindowLayout, Set<WindowPane>> changed = new EnumMap<>(hidden);
        changed.put(layout, panes);
        return new Arrangement(layout, changed, isPreviewDetached);
    }
}
