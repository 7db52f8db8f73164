package dev.listwright.assist.visual;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in plain words what SharePoint's classes do, as in "Mint green, dark green text". */
public final class ClassNames {
    private static final Pattern FILL =
            Pattern.compile("(?:ms-bgColor-|sp-css-backgroundColor-)(?:Bg)?(.+?)(?:Background(\\d*))?(--hover)?");
    private static final Pattern TEXT =
            Pattern.compile("(?:ms-fontColor-|sp-css-color-)(.+?)(?:Text|Font|TextColor)?(--hover)?");
    private static final Pattern BORDER = Pattern.compile(
            "(?:ms|sp-css)-border(Top|Right|Bottom|Left)?(?:Color)?-(.+?)(?:Text|Font|Border)?(--hover)?");

    private ClassNames() {}

    /** A few words for each class. Nothing if SharePoint does not have one of them. */
    public static Optional<String> describe(String classes) {
        List<String> names = split(classes);
        if (!StyleClasses.names().containsAll(names)) {
            return Optional.empty();
        }
        String words = names.stream()
                .sorted(Comparator.comparing(
                                (String name) -> !FILL.matcher(name).matches())
                        .thenComparing(name -> !setsColour(name)))
                .map(ClassNames::words)
                .collect(joining(", "));
        return Optional.of(
                names.isEmpty() ? "None" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    public static List<String> split(String classes) {
        return classes.isBlank() ? List.of() : List.of(classes.strip().split("\\s+"));
    }

    /** Whether all that a class does at rest is to colour the background or the text. */
    public static boolean setsColour(String name) {
        Set<String> declared = StyleClasses.declarations(name, Theme.DEFAULT).keySet();
        return declared.equals(Set.of("background-color")) || declared.equals(Set.of("color"));
    }

    private static String words(String name) {
        Matcher fill = FILL.matcher(name);
        Matcher text = TEXT.matcher(name);
        Matcher border = BORDER.matcher(name);
        String words;
        if (fill.matches()) {
            words = fill.group(1) + (fill.group(2) == null ? "" : " tint " + fill.group(2));
        } else if (text.matches()) {
            words = text.group(1) + " text";
        } else if (border.matches()) {
            words = border.group(2) + " " + requireNonNullElse(border.group(1), "") + " border";
        } else {
            words = name.replaceFirst("^(ms-(fontWeight-)?|sp-(field-|css-)?)", "");
        }
        return (words + (name.endsWith("--hover") ? " on hover" : ""))
                .replaceAll("(?<=[a-z])(?=[A-Z\\d])|[- ]+", " ")
                .toLowerCase(Locale.ROOT)
                .replace("gray", "grey")
                .replace("color", "colour")
                .strip();
    }
}
