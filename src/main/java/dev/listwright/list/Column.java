package dev.listwright.list;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of the list.
 *
 * @param name the internal name, which formatters use
 * @param richText whether a column of multiple lines holds HTML
 */
public record Column(
        String name, String displayName, ColumnType type, List<String> choices, NumberStyle numbers, boolean richText) {
    private static final Pattern ENCODED = Pattern.compile("_x([0-9a-fA-F]{4})_");
    private static final int MAX_NAME_LENGTH = 32;

    public Column {
        choices = List.copyOf(choices);
        richText &= type == ColumnType.NOTE;
    }

    public Column(String name, String displayName, ColumnType type, List<String> choices, NumberStyle numbers) {
        this(name, displayName, type, choices, numbers, false);
    }

    /** A column with default settings, shown under its decoded internal name. */
    public static Column of(String name, ColumnType type) {
        String displayName = ENCODED.matcher(name)
                .replaceAll(
                        code -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(code.group(1)))));
        return new Column(name, displayName, type, List.of(), NumberStyle.PLAIN);
    }

    /** The internal name that SharePoint derives from a display name: "Due Date" gives {@code Due_x0020_Date}. */
    public static String internalName(String displayName) {
        StringBuilder name = new StringBuilder();
        for (char c : displayName.strip().toCharArray()) {
            boolean plain = c < 128 && (Character.isLetter(c) || c == '_' || (Character.isDigit(c) && !name.isEmpty()));
            name.append(plain ? String.valueOf(c) : "_x" + HexFormat.of().toHexDigits(c) + "_");
        }
        return name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
    }

    /** Whether it is the title, or a file's name. */
    public boolean namesTheItem() {
        return name.equals(MockList.TITLE)
                || name.equals(BuiltInField.FILE_NAME.column().name());
    }

    public Column withName(String changed) {
        return new Column(changed, displayName, type, choices, numbers, richText);
    }

    public Column withDisplayName(String changed) {
        return new Column(name, changed, type, choices, numbers, richText);
    }

    public Column withType(ColumnType changed) {
        return new Column(name, displayName, changed, choices, numbers, richText);
    }

    public Column withChoices(List<String> changed) {
        return new Column(name, displayName, type, changed, numbers, richText);
    }

    public Column withNumbers(NumberStyle changed) {
        return new Column(name, displayName, type, choices, changed, richText);
    }

    public Column withRichText(boolean changed) {
        return new Column(name, displayName, type, choices, numbers, changed);
    }
}
