package dev.listwright.assist.inference;

/**
 * One thing that a formatter expects of a value. It is handed down an expression until it reaches a column.
 *
 * @param property what follows the column's name, such as {@code email}; usually empty
 */
record Clue(Kind kind, String text, double figure, String property) {
    static final Clue NONE = of(Kind.READ);

    /** What is expected. The comments say what the text or the figure holds. */
    enum Kind {
        READ,
        SHOWN,
        /** Joined to other text. */
        JOINED,
        /** A later part of an address. */
        IN_ADDRESS,
        /** Its values are counted, which may only be a test for a blank. */
        COUNTED,
        /** The source of a loop. */
        LOOPED,
        /** Read by a condition. */
        TESTED,
        /** A condition by itself. */
        TRUTH,
        BOOLEAN,
        NUMBER,
        /** Compared with the figure. */
        THRESHOLD,
        /** Tested for being the figure. */
        EXACTLY,
        /** Overflows its space above the figure. */
        MAXIMUM,
        /** Leaves too little space for its label below the figure. */
        MINIMUM,
        /** Shown in a box that holds as many characters as the figure. */
        ROOM,
        /** Shown in large type, where a long value would look out of place. */
        LARGE,
        /** Stands beside a unit or a word that belongs to the topic named by the text. */
        WORDING,
        /** Has the text for its label. */
        LABEL,
        /** Stands beside an icon, which means the words of the text. */
        ICON,
        /** If it is a date, an end of the period that all rows lie within; the text names the topic of that end. */
        SPAN,
        /** Placed on an axis that is a year long. */
        YEARLY,
        /** Divided by another column. */
        PART,
        /** Divides the column named by the text. */
        WHOLE,
        DATE,
        TIME,
        /** Compared with a date that is the figure's days from now. */
        DAYS_AWAY,
        /** Compared with the instant at the figure's milliseconds. */
        INSTANT,
        /** Compared with the column named by the text. */
        PEER,
        TEXT,
        /** Tested for being the text. */
        EQUALS,
        /** Set to the text by an action. */
        ASSIGNED,
        /** Searched for the text. */
        CONTAINS,
        /** Split at the text. */
        SEPARATOR,
        /** Has a field of the topic named by the text. The property holds the marks before and after it, on two lines. */
        FIELD,

        SEVERAL,
        PERSON,
        IMAGE,
        /** Used as what the topic named by the text holds: a colour, an icon, a link. */
        TOPIC,
        /** The whole value of the style named by the text. */
        STYLE,
        /** Stands for the asterisk in the class name that the text gives. */
        CLASS
    }

    static Clue of(Kind kind) {
        return new Clue(kind, "", 0, "");
    }

    static Clue of(Kind kind, String text) {
        return new Clue(kind, text, 0, "");
    }

    static Clue of(Kind kind, double figure) {
        return new Clue(kind, "", figure, "");
    }

    static Clue topic(String name) {
        return of(Kind.TOPIC, name);
    }

    Clue about(String changed) {
        return new Clue(kind, text, figure, changed);
    }

    boolean hasScale() {
        return isMark() || kind == Kind.MAXIMUM || kind == Kind.MINIMUM;
    }

    /** Whether the figure is one that the formatter compares with. */
    boolean isMark() {
        return kind == Kind.THRESHOLD || kind == Kind.EXACTLY;
    }

    boolean isNumeric() {
        return hasScale() || kind == Kind.NUMBER || kind == Kind.PART || kind == Kind.WHOLE;
    }

    boolean isDated() {
        return kind == Kind.DATE || kind == Kind.TIME || kind == Kind.DAYS_AWAY || kind == Kind.INSTANT;
    }
}
