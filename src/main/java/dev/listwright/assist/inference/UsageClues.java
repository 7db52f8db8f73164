package dev.listwright.assist.inference;

import dev.listwright.assist.inference.Clue.Kind;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Styles;
import java.util.regex.Pattern;

/** What the place of a value says about it: the key that it is under, and the text that it is joined to. */
final class UsageClues {
    private static final double WIDEST_PIXELS = 120;
    private static final Pattern BEFORE_ADDRESS =
            Pattern.compile("(?is).*(mailto:|sip:|(accountname|username|users|attendees|email)=)");

    private static final Pattern BEFORE_PLACE = Pattern.compile(
            "(?i)(/maps?/(search/|place/|road/)?|/maps\\b[^ ]{0,40}[?&](q|query|where1?|destination)=)$");

    private UsageClues() {}

    static Clue of(Property property) {
        String name = property.name();
        return switch (property.role()) {
            case TEXT -> Clue.of(Kind.SHOWN);
            case STYLE ->
                name.endsWith("opacity")
                        ? Clue.of(Kind.MAXIMUM, 1)
                        : Styles.named(name).filter(Styles.Style::takesColour).isPresent()
                                ? Clue.topic("Colour")
                                : Clue.of(Kind.STYLE, name);
            case ATTRIBUTE, COMMAND ->
                switch (name) {
                    case "href" -> Clue.topic("Link");
                    case "src" -> Clue.topic("Picture");
                    case "iconName" -> Clue.topic("Icon");
                    case "d" -> Clue.topic("Shape");
                    case "class" -> Clue.of(Kind.CLASS, "*");
                    case "hide", "primary" -> Clue.of(Kind.TRUTH);
                    default -> Clue.of(Kind.SHOWN);
                };
            case ROW_CLASS -> Clue.of(Kind.CLASS, "*");
            case LOOP -> Clue.of(Kind.LOOPED);
            case CONDITION -> Clue.of(Kind.TRUTH);
            case ACTION -> name.equals("src") ? Clue.topic("Link") : Clue.NONE;
            case COLUMN -> name.equals("defaultHoverField") ? Clue.of(Kind.PERSON) : Clue.NONE;
        };
    }

    /** For one operand of a {@code +} that joins text, given the literal text on either side of it. */
    static Clue ofPiece(Clue whole, boolean first, String before, String after) {
        boolean styled = whole.kind() == Kind.STYLE;
        if (after.startsWith("%") && (styled || whole.kind() == Kind.SHOWN)) {
            return Clue.of(Kind.MAXIMUM, 100);
        }
        if (styled && after.startsWith("px")) {
            return Clue.of(
                    Kind.MAXIMUM,
                    whole.text().matches(".*(width|height|left|right|top|bottom)")
                                    && !whole.text().startsWith("border")
                            ? WIDEST_PIXELS
                            : 30);
        }
        if (whole.kind() == Kind.CLASS) {
            return Clue.of(
                    Kind.CLASS,
                    before.substring(before.lastIndexOf(' ') + 1) + "*" + after.replaceFirst("(?s) .*", ""));
        }
        boolean coloured = whole.equals(Clue.topic("Colour"));
        if ((styled || coloured) && before.endsWith("#")) {
            return Clue.topic("Hex");
        }
        if (coloured) {
            return first ? whole : before.matches("(?s).*[(,] *") ? Clue.of(Kind.NUMBER) : Clue.NONE;
        }
        if (styled) {
            return after.isBlank() && before.endsWith(" ") ? Clue.topic("Colour") : Clue.of(Kind.NUMBER);
        }
        if (whole.equals(Clue.topic("Shape"))) {
            return Clue.of(Kind.NUMBER);
        }
        if (BEFORE_ADDRESS.matcher(before).matches()) {
            return Clue.topic("Email");
        }
        if (whole.kind() == Kind.TOPIC && BEFORE_PLACE.matcher(before).find()) {
            return Clue.topic("Address");
        }
        if (before.endsWith("tel:")) {
            return Clue.topic("Phone");
        }
        if (whole.kind() == Kind.TOPIC) {
            boolean fileName = whole.equals(Clue.topic("Picture"))
                    && before.endsWith("/")
                    && after.isEmpty()
                    && !before.contains("/api/");
            return first ? whole : fileName ? Clue.topic("PictureFile") : Clue.of(Kind.IN_ADDRESS);
        }
        return Clue.of(Kind.JOINED);
    }

    /** For text that is searched for a literal. */
    static Clue ofSearched(String sought) {
        if (sought.equals("@")) {
            return Clue.topic("Email");
        }
        if (sought.matches("https?(:/*)?|://")) {
            return Clue.topic("Link");
        }
        return Clue.of(sought.matches("[,;|] ?") ? Kind.SEPARATOR : Kind.CONTAINS, sought);
    }

    /** For what is compared with a constant. */
    static Clue ofCompared(Value constant, boolean forEquality, boolean relativeToNow) {
        if (constant instanceof Value.Moment) {
            return relativeToNow
                    ? Clue.of(
                            Kind.DAYS_AWAY,
                            (constant.number() - FormatterClues.CONTEXT.now().toEpochMilli()) / ExpressionFacts.DAY)
                    : Clue.of(Kind.INSTANT, constant.number());
        }
        if (constant instanceof Value.Bool) {
            return Clue.of(Kind.BOOLEAN);
        }
        if (constant instanceof Value.Text text && (forEquality || Double.isNaN(text.number()))) {
            return text.value().isEmpty() ? Clue.NONE : Clue.of(Kind.EQUALS, text.value());
        }
        return constant.equals(Value.empty()) || !Double.isFinite(constant.number())
                ? Clue.NONE
                : Clue.of(forEquality ? Kind.EXACTLY : Kind.THRESHOLD, constant.number());
    }
}
