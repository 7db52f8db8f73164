package dev.listwright.exchange.caml;

import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.text.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column as SharePoint describes it.
 *
 * @param typed false for a kind of field that the mock list lacks, whose type is then guessed
 * @param hidden whether SharePoint keeps it out of sight: it is hidden, or a system field that every list has
 * @param id its GUID in lower case, or empty
 * @param condition its show/hide formula
 */
public record StoredField(
        Column column,
        boolean typed,
        boolean hidden,
        String id,
        @Nullable Excerpt formatter,
        @Nullable Excerpt condition) {
    private static final Map<String, String> LINKS = Map.of(
            "LinkTitle",
            MockList.TITLE,
            "LinkTitleNoMenu",
            MockList.TITLE,
            "LinkTitle2",
            MockList.TITLE,
            "LinkFilename",
            "FileLeafRef",
            "LinkFilenameNoMenu",
            "FileLeafRef",
            "LinkFilename2",
            "FileLeafRef");

    public static StoredField of(Column column, boolean typed) {
        return new StoredField(column, typed, false, "", null, null);
    }

    /** Views show the title and a file's name through computed fields. Formatters know only the field behind. */
    public static String behind(String name) {
        return LINKS.getOrDefault(name, name);
    }

    /** The name by which a view shows a column. */
    public static String inViews(String name) {
        return name.equals(MockList.TITLE) ? "LinkTitle" : name.equals("FileLeafRef") ? "LinkFilename" : name;
    }

    /** Without those computed fields. A new heading or a formatter may be on them alone, and goes to the field behind. */
    public static List<StoredField> withoutLinks(List<StoredField> fields) {
        Map<String, StoredField> byName = new LinkedHashMap<>();
        for (StoredField field : fields) {
            String name = behind(field.name());
            byName.put(
                    name,
                    field.name().equals(name)
                            ? field
                            : byName.getOrDefault(
                                    name,
                                    of(BuiltInField.named(name).orElseThrow().column(), true)));
        }
        for (StoredField link : fields) {
            if (link.name().matches("Link(Title|Filename)")) {
                byName.computeIfPresent(behind(link.name()), (name, own) -> own.completedBy(link));
            }
        }
        return List.copyOf(byName.values());
    }

    private StoredField completedBy(StoredField link) {
        String usual = BuiltInField.named(name()).orElseThrow().column().displayName();
        boolean isRenamed = !Set.of(usual, link.name()).contains(link.column.displayName());
        return new StoredField(
                isRenamed && column.displayName().equals(usual)
                        ? column.withDisplayName(link.column.displayName())
                        : column,
                true,
                false,
                id,
                formatter != null ? formatter : link.formatter,
                condition);
    }

    public String name() {
        return column.name();
    }

    public StoredField withColumn(Column changed) {
        return new StoredField(changed, typed, hidden, id, formatter, condition);
    }

    public StoredField withFormatter(@Nullable Excerpt changed) {
        return new StoredField(column, typed, hidden, id, changed, condition);
    }
}
