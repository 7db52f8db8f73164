package dev.listwright.render;

import dev.listwright.io.Resource;
import java.util.List;
import java.util.Optional;

/**
 * A key of {@code commandBarProps}. Keys match exactly. SharePoint adds some without notice, so the catalogue is incomplete.
 *
 * @param inLibraries the key that libraries have for the same command, or empty if it is this one
 */
public record CommandKey(String key, String command, String inLibraries) {
    public static final List<CommandKey> ALL = new Resource("render/command-keys.tsv")
            .table().stream()
                    .map(row -> new CommandKey(row.get(0), row.get(1), row.size() > 2 ? row.get(2) : ""))
                    .toList();

    public static Optional<CommandKey> named(String key) {
        return ALL.stream().filter(known -> known.key.equals(key)).findFirst();
    }

    /** Whether only a library has the command. */
    public boolean isOfFiles() {
        return command.contains("library") || (!inLibraries.isEmpty() && !key.equals("new"));
    }
}
