package dev.listwright.convert.bind;

import dev.listwright.io.Resource;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The everyday names of columns, with their synonyms and the values that tell of them. */
final class ColumnNames {
    private static final List<List<String>> TABLE = new Resource("convert/column-names.tsv").table();

    private ColumnNames() {}

    static Optional<String> ofChoices(List<String> values) {
        return ofValues(values).filter(name -> name.matches("Status|Priority"));
    }

    private static Optional<String> ofValues(List<String> values) {
        List<String> given = values.stream()
                .filter(value -> !value.isEmpty())
                .distinct()
                .limit(50)
                .map(value -> value.toLowerCase(Locale.ROOT))
                .toList();
        return TABLE.stream()
                .filter(row -> !given.isEmpty()
                        && given.stream()
                                                .filter(value -> value.matches(row.get(2)))
                                                .count()
                                        * 2
                                >= given.size())
                .map(row -> row.get(0))
                .findFirst();
    }

    /** Names for a field's column, the best first. */
    static List<String> of(Field field) {
        List<String> names = new ArrayList<>(field.kind() == TextKind.TITLE ? List.of(MockList.TITLE) : List.of());
        field.hints().stream()
                .filter(hint -> !(field.kind() == TextKind.PERSON && hint.matches("(?i)name|title"))
                        && !(field.kind() == TextKind.PERCENT && hint.matches("(?i)completed?|done")))
                .map(hint -> hint.matches("(?i)by|author")
                        ? "Written by"
                        : hint.equalsIgnoreCase("desc") ? "Description" : capitalised(hint))
                .forEach(names::add);
        if (field.kind() == TextKind.TEXT || field.kind() == TextKind.CHOICE) {
            ofValues(field.values()).ifPresent(names::add);
        }
        iconBefore(field.part())
                .ifPresent(icon -> TABLE.stream()
                        .filter(row -> row.size() > 3 && icon.matches(row.get(3) + "(Solid|Fill)?"))
                        .forEach(row -> names.add(row.get(0))));
        boolean isChange = field.kind() == TextKind.PERCENT
                && (field.sample().before() + field.sample().value()).matches(".*[-+−↑↓▲▼].*");
        names.add(
                isChange || field.sample().value().matches("[-+↑↓▲▼] ?[\\d.]+%.*")
                        ? "Change"
                        : field.kind() == TextKind.CHOICE
                                ? "Category"
                                : field.kind().columnName());
        return names;
    }

    private static Optional<String> iconBefore(TemplateBox text) {
        return text.ancestry()
                .skip(1)
                .limit(2)
                .map(TemplateBox::box)
                .filter(box ->
                        box.children().size() == 2 && box.children().get(0).isIcon())
                .map(box -> box.children().get(0).attributes().getOrDefault("iconName", ""))
                .findFirst();
    }

    private static String capitalised(String hint) {
        String words =
                hint.length() > 3 && hint.equals(hint.toUpperCase(Locale.ROOT)) ? hint.toLowerCase(Locale.ROOT) : hint;
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** 2 for the same name, 1 for one that holds the other or means the same, else 0. */
    static int likeness(String name, Column column) {
        String own = name.toLowerCase(Locale.ROOT);
        String other =
                column.displayName().replaceAll("(?<=\\p{Ll})\\p{Lu}", " $0").toLowerCase(Locale.ROOT);
        if (own.replace(" ", "").equals(other.replace(" ", ""))
                || own.replace(" ", "").equalsIgnoreCase(column.name())) {
            return 2;
        }
        boolean holds = (" " + own + " ").contains(" " + other + " ") || (" " + other + " ").contains(" " + own + " ");
        return holds
                        || TABLE.stream()
                                .map(row -> "(?i)" + row.get(0) + "|" + row.get(1))
                                .anyMatch(same -> own.matches(same) && other.matches(same))
                ? 1
                : 0;
    }
}
