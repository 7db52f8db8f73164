package dev.listwright.design;

import static java.util.stream.Collectors.joining;

import dev.listwright.io.Folders;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A design names its own site folder, and may come from a stranger. A folder within the design's own came with it; any
 * other holds the user's files, and needs the user's consent.
 */
public final class SiteFolder {
    private static final String CHOSEN = "siteFolders";
    private static final int MAX_REMEMBERED = 100;

    private SiteFolder() {}

    /** The design's site folder, if that is outside the folder of its file. */
    public static Optional<Path> foreign(Design design, Path file) {
        return Optional.ofNullable(design.siteFolder()).filter(site -> !Folders.holds(DesignFile.folderOf(file), site));
    }

    public static boolean isAllowed(Path site, SettingsFile settings) {
        return allowed(settings).anyMatch(site.toString()::equals);
    }

    public static void allow(Path site, SettingsFile settings) throws InputException {
        settings.put(Map.of(
                CHOSEN,
                Stream.concat(Stream.of(site.toString()), allowed(settings))
                        .distinct()
                        .limit(MAX_REMEMBERED)
                        .collect(joining("\n"))));
    }

    private static Stream<String> allowed(SettingsFile settings) {
        return settings.get(CHOSEN).orElse("").lines();
    }
}
