package dev.listwright.exchange;

import java.util.regex.Pattern;

/**
 * The apostrophe that keeps a spreadsheet from running a CSV cell as a formula. It also goes after a semicolon, tab or
 * line break, where a spreadsheet set for another separator would start a new cell.
 */
public final class FormulaGuard {
    private static final String FORMULA = "(?=['\" ]*+[=+\\-@＝＋－＠])";
    private static final Pattern UNGUARDED = Pattern.compile("(^|[;\t\r\n])" + FORMULA);
    private static final Pattern GUARDED = Pattern.compile("(^|[;\t\r\n])'" + FORMULA);

    private FormulaGuard() {}

    public static String add(String cell) {
        return UNGUARDED.matcher(cell).replaceAll("$1'");
    }

    public static String remove(String cell) {
        return cell.indexOf('\'') < 0 ? cell : GUARDED.matcher(cell).replaceAll("$1");
    }
}
