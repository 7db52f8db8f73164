package dev.listwright.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.listwright.expression.JsNumbers;
import dev.listwright.io.AtomicFile;
import dev.listwright.io.TextFile;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;

/** What is remembered between runs, as a properties file. Settings are a convenience, so a damaged file counts as empty. */
public final class SettingsFile {
    private static final int MAX_RECENT = 10;
    private static final String RECENT = "recent";

    private final Path folder;
    private final Properties values;

    public SettingsFile(Path folder) {
        this.folder = folder;
        values = load();
    }

    /** The platform's usual place, unless {@code LISTWRIGHT_HOME} names another. */
    public static Path usualFolder(String system, Map<String, String> environment, Path home) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        return variable.apply("LISTWRIGHT_HOME").orElseGet(() -> {
            if (system.startsWith("Windows")) {
                return variable.apply("APPDATA")
                        .orElse(home.resolve("AppData/Roaming"))
                        .resolve("Listwright");
            }
            return system.startsWith("Mac")
                    ? home.resolve("Library/Application Support/Listwright")
                    : variable.apply("XDG_CONFIG_HOME")
                            .orElse(home.resolve(".config"))
                            .resolve("listwright");
        });
    }

    public Path folder() {
        return folder;
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    public double number(String key, double otherwise) {
        return get(key).map(JsNumbers::parse).filter(Double::isFinite).orElse(otherwise);
    }

    /** Stores these values over what the file now holds, since another window may have changed others. */
    public void put(Map<String, String> changed) throws InputException {
        values.putAll(load());
        values.putAll(changed);
        try {
            StringWriter text = new StringWriter();
            values.store(text, "Listwright");
            Files.createDirectories(folder);
            AtomicFile.write(file(), text.toString().getBytes(UTF_8));
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    /** The latest first. */
    public List<String> recentFiles() {
        return load().getProperty(RECENT, "").lines().toList();
    }

    public void addRecent(Path file) throws InputException {
        put(Map.of(
                RECENT,
                Stream.concat(Stream.of(file.toString()), recentFiles().stream())
                        .distinct()
                        .limit(MAX_RECENT)
                        .collect(joining("\n"))));
    }

    private Properties load() {
        Properties loaded = new Properties();
        try {
            loaded.load(new StringReader(TextFile.read(file(), 1).text()));
            return loaded;
        } catch (IOException | InputException | IllegalArgumentException absentOrDamaged) {
            return new Properties();
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }
}
