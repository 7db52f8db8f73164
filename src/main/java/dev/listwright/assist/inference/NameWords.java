package dev.listwright.assist.inference;

import dev.listwright.io.Resource;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a column's name as lower-case words. */
final class NameWords {
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|\\P{L}+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern PREPOSITION = Pattern.compile("d|d[aeiou]|d[aeo]s|del|della|l[aeo]|van|der");
    private static final Pattern MEANINGLESS = Pattern.compile(
            "(?i)(field|column|col|text|string|custom|value|item)_?\\d+|(?-i:(?=.*\\d[a-z])[a-z\\d]{4})");
    private static final int SHORTEST_ENDING = 5;
    private static final Map<String, Translation> TRANSLATIONS = translations();

    private NameWords() {}

    private record Translation(String english, boolean leads, boolean isEnglishToo) {}

    private static Map<String, Translation> translations() {
        Map<String, Translation> all = new HashMap<>();
        for (List<String> row : new Resource("assist/translations.tsv").table()) {
            for (int language = 1; language < row.size(); language++) {
                for (String word : row.get(language).split("\\|")) {
                    all.put(word.replace("?", ""), new Translation(row.get(0), language > 1, word.endsWith("?")));
                }
            }
        }
        all.remove("");
        return all;
    }

    static String of(String name) {
        return WORD_BREAK
                .matcher(Column.of(name, ColumnType.TEXT).displayName())
                .replaceAll(" ")
                .replaceAll(" +", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Whether SharePoint made the name up, as it does for a list from Excel ("field_3") and in the grid ("k7ab"). */
    static boolean isMeaningless(String name) {
        return MEANINGLESS.matcher(name).matches();
    }

    /** The words in English and in English order, if any is of another language: "Fecha de inicio" is "start date". */
    static Optional<String> translated(String name) {
        String plain = ACCENT.matcher(Normalizer.normalize(of(name).replace("ß", "ss"), Normalizer.Form.NFD))
                .replaceAll("");
        List<String> english = new ArrayList<>();
        List<Translation> found = new ArrayList<>();
        for (String word : plain.split(" ")) {
            for (String part : PREPOSITION.matcher(word).matches() ? List.<String>of() : parts(word)) {
                Optional<Translation> translation = Optional.ofNullable(TRANSLATIONS.get(part));
                translation.ifPresent(found::add);
                english.add(translation.map(Translation::english).orElse(part));
            }
        }
        if (found.size() < 2 && found.stream().allMatch(Translation::isEnglishToo)) {
            return Optional.empty();
        }
        if (found.get(0).leads()) {
            Collections.reverse(english);
        }
        return Optional.of(String.join(" ", english));
    }

    /** German and Dutch join their words: "Startdatum". */
    private static List<String> parts(String word) {
        for (int cut = 1; cut <= word.length() - SHORTEST_ENDING && !TRANSLATIONS.containsKey(word); cut++) {
            Translation ending = TRANSLATIONS.get(word.substring(cut));
            if (ending != null && !ending.leads()) {
                String first = word.substring(0, cut);
                return List.of(
                        TRANSLATIONS.containsKey(first) ? first : first.replaceFirst("s$", ""), word.substring(cut));
            }
        }
        return List.of(word);
    }
}
