package dev.listwright.ui.model;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.listwright.design.SettingsFile;
import dev.listwright.lint.Target;
import dev.listwright.text.InputException;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The settings as properties that panes can bind to. Each change is written to the settings file. */
public final class UserSettings {
    private final SettingsFile file;
    private final Consumer<String> complaints;
    private final OwnPieces pieces;
    private final BooleanProperty dark;
    private final BooleanProperty remoteImages;
    private final ObjectProperty<Target> target;
    private final ObjectProperty<Set<String>> disabledRules;

    /** @param complaints is told when the file cannot be written */
    public UserSettings(SettingsFile file, Consumer<String> complaints) {
        this.file = file;
        this.complaints = complaints;
        pieces = new OwnPieces(file.folder(), complaints);
        dark = flag("dark", false);
        remoteImages = flag("remoteImages", false);
        target = stored("target", key -> Target.withKey(key).orElse(Target.ONLINE), Target::key);
        disabledRules = stored(
                "disabledRules",
                names -> names.lines().collect(toUnmodifiableSet()),
                names -> String.join("\n", new TreeSet<>(names)));
    }

    public SettingsFile file() {
        return file;
    }

    public OwnPieces pieces() {
        return pieces;
    }

    public BooleanProperty dark() {
        return dark;
    }

    public BooleanProperty remoteImages() {
        return remoteImages;
    }

    public ObjectProperty<Target> target() {
        return target;
    }

    public ObjectProperty<Set<String>> disabledRules() {
        return disabledRules;
    }

    /** A new property for a switch. */
    public BooleanProperty flag(String key, boolean usual) {
        BooleanProperty property =
                new SimpleBooleanProperty(file.get(key).map("true"::equals).orElse(usual));
        property.subscribe((was, is) -> store(Map.of(key, is.toString())));
        return property;
    }

    /** A new property for any other setting. The reader is given an empty text where none has been stored. */
    public <T> ObjectProperty<T> stored(String key, Function<String, T> reader, Function<T, String> writer) {
        ObjectProperty<T> property =
                new SimpleObjectProperty<>(reader.apply(file.get(key).orElse("")));
        property.subscribe((was, is) -> store(Map.of(key, writer.apply(is))));
        return property;
    }

    public void store(Map<String, String> values) {
        try {
            file.put(values);
        } catch (InputException e) {
            complaints.accept("Settings could not be saved. " + e.describe(file.folder()));
        }
    }
}
