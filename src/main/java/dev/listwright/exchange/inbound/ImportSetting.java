package dev.listwright.exchange.inbound;

import java.util.Locale;

/** Something about a file that is detected, and that the user may have to settle. */
public enum ImportSetting {
    SHEET("Sheet"),
    /** One of the lists of a template or a site script. */
    LIST_NAME("List"),
    ENCODING("Encoding"),
    SEPARATOR("Separator"),
    /** A row number from 1, or 0 for a table without headings. */
    HEADER_ROW("Header row"),
    DATES("Dates"),
    DECIMAL("Decimal mark");

    private final String label;

    ImportSetting(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The option of the command line. */
    public String option() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
