package dev.listwright.expression;

import static java.util.stream.Collectors.toUnmodifiableMap;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The catalogue of operators and functions: the signature, the help text and the meaning of each. */
public enum Operator {
    OR(
            1,
            "||(a, b)",
            "The first value that is true, else the last. Also supplies a default.",
            Operator::decidedByEvaluator),
    AND(2, "&&(a, b)", "The first value that is false, else the last.", Operator::decidedByEvaluator),
    EQUAL(
            3,
            "==(a, b): boolean",
            "Whether both are the same kind and value. 3 is not '3', and case matters.",
            a -> Value.of(Arithmetic.same(a.value(0), a.value(1), a.context()))),
    NOT_EQUAL(
            3,
            "!=(a, b): boolean",
            "Whether the two differ in kind or value.",
            a -> Value.of(!Arithmetic.same(a.value(0), a.value(1), a.context()))),
    LESS(
            4,
            "<(a, b): boolean",
            "Whether a is smaller or earlier. A blank counts as 0.",
            a -> Value.of(Arithmetic.order(a) < 0)),
    GREATER(
            4,
            ">(a, b): boolean",
            "Whether a is larger or later. A blank counts as 0.",
            a -> Value.of(Arithmetic.order(a) > 0)),
    AT_MOST(
            4,
            "<=(a, b): boolean",
            "Whether a is smaller, earlier or the same.",
            a -> Value.of(Arithmetic.order(a) <= 0)),
    AT_LEAST(
            4, ">=(a, b): boolean", "Whether a is larger, later or the same.", a -> Value.of(Arithmetic.order(a) >= 0)),
    ADD(5, "+(a, b)", "Joins if either is text, else adds. With a date it adds milliseconds.", Arithmetic::add),
    SUBTRACT(
            5,
            "-(a: number, b: number): number",
            "Subtracts. With a date it works in milliseconds and gives a date.",
            Arithmetic::subtract),
    MULTIPLY(6, "*(a: number, b: number): number", "Multiplies.", Arithmetic::multiply),
    DIVIDE(6, "/(a: number, b: number): number", "Divides.", a -> Value.of(a.number(0) / a.number(1))),
    REMAINDER(
            6,
            "%(a: number, b: number): number",
            "The remainder of dividing a by b.",
            a -> Value.of(a.number(0) % a.number(1))),

    IF(
            "if(condition: boolean, then, otherwise)",
            "The second value if the condition holds, else the third. A blank, 0 and false do not hold.",
            Operator::decidedByEvaluator),
    TO_STRING("toString(value): text", "The value as text.", a -> Value.of(a.text(0))),
    NUMBER(
            "Number(value): number",
            "The value as a number: 0 for a blank, milliseconds for a date, NaN for other text.",
            a -> Value.of(a.number(0))),
    DATE(
            "Date(value): date",
            "A date from milliseconds, or from text such as '3/20/2026'.",
            a -> new Value.Moment(a.date(0))),
    TO_DATE_STRING(
            "toDateString(date: date): text",
            "The day in English, in every locale: Sat Jul 04 2026.",
            a -> dateText(a, JsDates::dayText)),
    TO_LOCALE_STRING(
            "toLocaleString(date: date): text",
            "The day and time in the viewer's locale. It does not format numbers.",
            a -> dateText(a, a.context().regional()::dateAndTime)),
    TO_LOCALE_DATE_STRING(
            "toLocaleDateString(date: date): text",
            "The day in the viewer's locale.",
            a -> dateText(a, a.context().regional()::date)),
    TO_LOCALE_TIME_STRING(
            "toLocaleTimeString(date: date): text",
            "The time in the viewer's locale.",
            a -> dateText(a, a.context().regional()::time)),
    GET_DATE(
            "getDate(date: date): number",
            "The day of the month, from 1.",
            a -> datePart(a, LocalDateTime::getDayOfMonth)),
    GET_MONTH(
            "getMonth(date: date): number",
            "The month, from 0 for January.",
            a -> datePart(a, moment -> moment.getMonthValue() - 1)),
    GET_YEAR("getYear(date: date): number", "The four-digit year.", a -> datePart(a, LocalDateTime::getYear)),
    ADD_DAYS(
            "addDays(date: date, days: number): date",
            "The date that many days later, or earlier if negative.",
            a -> new Value.Moment(
                    JsDates.addDays(a.date(0), a.number(1), a.context().zone()))),
    ADD_MINUTES(
            "addMinutes(date: date, minutes: number): date",
            "The date that many minutes later, or earlier if negative.",
            a -> new Value.Moment(a.date(0) + a.number(1) * 60_000)),
    ABS("abs(number: number): number", "The number without its sign.", a -> Value.of(Math.abs(a.number(0)))),
    FLOOR(
            "floor(number: number): number",
            "Rounds down. For the nearest whole number, write floor(x + 0.5).",
            a -> Value.of(Math.floor(a.number(0)))),
    CEILING("ceiling(number: number): number", "Rounds up.", a -> Value.of(Math.ceil(a.number(0)))),
    COS(
            "cos(radians: number): number",
            "The cosine of an angle in radians.",
            a -> Value.of(StrictMath.cos(a.number(0)))),
    SIN("sin(radians: number): number", "The sine of an angle in radians.", a -> Value.of(StrictMath.sin(a.number(0)))),
    POW(
            "pow(base: number, exponent: number): number",
            "The base raised to a power. An exponent of 0.5 gives the square root.",
            a -> Value.of(StrictMath.pow(a.number(0), a.number(1)))),
    LENGTH(
            "length(values: list): number",
            "How many values a multi-value column holds; for anything else 1, or 0 if blank. Never the length of text.",
            Sequences::length),
    INDEX_OF(
            "indexOf(text: text, sought: text): number",
            "Where the sought text or member first occurs, from 0; -1 if it does not.",
            a -> Sequences.indexOf(a, false)),
    LAST_INDEX_OF(
            "lastIndexOf(text: text, sought: text): number",
            "Where the sought text or member last occurs, from 0; -1 if it does not.",
            a -> Sequences.indexOf(a, true)),
    SUBSTRING(
            "substring(text: text, start: number, end: number): text",
            "The characters from start up to, but not including, end.",
            Sequences::substring),
    STARTS_WITH(
            "startsWith(text: text, start: text): boolean",
            "Whether the text begins so. Case matters.",
            a -> Value.of(a.text(0).startsWith(a.text(1)))),
    ENDS_WITH(
            "endsWith(text: text, end: text): boolean",
            "Whether the text ends so. Case matters.",
            a -> Value.of(a.text(0).endsWith(a.text(1)))),
    TO_LOWER_CASE(
            "toLowerCase(text: text): text",
            "The text in lower case.",
            a -> Sequences.changeCase(a, text -> text.toLowerCase(Locale.ROOT))),
    TO_UPPER_CASE(
            "toUpperCase(text: text): text",
            "The text in upper case.",
            a -> Sequences.changeCase(a, text -> text.toUpperCase(Locale.ROOT))),
    REPLACE(
            "replace(text: text, sought: text, replacement: text)",
            "Replaces the first match in text, or every equal member of a multi-value column.",
            Sequences::replace),
    REPLACE_ALL(
            "replaceAll(text: text, sought: text, replacement: text): text",
            "Replaces every match.",
            Sequences::replaceAll),
    PAD_START(
            "padStart(text: text, length: number, filler: text): text",
            "Fills the text to a length from the left. Most emoji count as two.",
            a -> Sequences.pad(a, true)),
    PAD_END(
            "padEnd(text: text, length: number, filler: text): text",
            "Fills the text to a length from the right. Most emoji count as two.",
            a -> Sequences.pad(a, false)),
    SPLIT(
            "split(text: text, separator: text): list",
            "The pieces between separators, empty ones included.",
            Sequences::split),
    JOIN("join(values: list, separator: text): text", "The values as one text.", Sequences::join),
    APPEND_TO("appendTo(values: list, value): list", "The values with one more, for setValue.", Sequences::appendTo),
    REMOVE_FROM(
            "removeFrom(values: list, value): list",
            "The values without those that match, for setValue.",
            Sequences::removeFrom),
    LOOP_INDEX(
            "loopIndex(name: text): number",
            "The position, from 0, in the enclosing forEach of that name. The name goes in quotes.",
            Operator::loopIndex),
    GET_USER_IMAGE(
            "getUserImage(email: text, size: text): text",
            "The address of a profile photo. The size is 'small', 'medium' or 'large'.",
            a -> Value.of(PictureUrls.userPhoto(a.text(0), a.text(1), a.context()))),
    GET_THUMBNAIL_IMAGE(
            "getThumbnailImage(image: object, width: number, height: number): text",
            "The address of a scaled copy of an image column.",
            a -> Value.of(PictureUrls.imageThumbnail(a.value(0), a.number(1), a.number(2), a.context())));

    private static final Map<String, Operator> BY_NAME =
            Arrays.stream(values()).collect(toUnmodifiableMap(Operator::written, operator -> operator));

    private final int precedence;
    private final Signature signature;
    private final String help;
    private final Function<Arguments, Value> meaning;

    Operator(String signature, String help, Function<Arguments, Value> meaning) {
        this(0, signature, help, meaning);
    }

    Operator(int precedence, String signature, String help, Function<Arguments, Value> meaning) {
        this.precedence = precedence;
        this.signature = Signature.parse(signature);
        this.help = help;
        this.meaning = meaning;
    }

    /** By its name in a formula. */
    public static Optional<Operator> named(String written) {
        return Optional.ofNullable(BY_NAME.get(written));
    }

    /** By its name in an operator object. */
    public static Optional<Operator> withObjectName(String name) {
        if (name.equals("?") || name.equals(":")) {
            return Optional.of(IF);
        }
        return named(name.endsWith("()") ? name.substring(0, name.length() - 2) : name)
                .filter(operator -> operator.objectName().equals(name));
    }

    public static List<Operator> functions() {
        return Arrays.stream(values()).filter(operator -> !operator.isInfix()).toList();
    }

    public String written() {
        return signature.name();
    }

    /** The name in an operator object, where the oldest functions carry brackets. */
    public String objectName() {
        return switch (this) {
            case IF -> "?";
            case TO_STRING,
                    NUMBER,
                    DATE,
                    TO_DATE_STRING,
                    TO_LOCALE_STRING,
                    TO_LOCALE_DATE_STRING,
                    TO_LOCALE_TIME_STRING -> written() + "()";
            default -> written();
        };
    }

    public Signature signature() {
        return signature;
    }

    public int arity() {
        return signature.parameters().size();
    }

    public String help() {
        return help;
    }

    public boolean isInfix() {
        return precedence > 0;
    }

    /** Higher binds tighter. */
    public int precedence() {
        return precedence;
    }

    /** Whether it takes any number of operands, from the left. */
    public boolean folds() {
        return this == ADD || this == MULTIPLY || this == AND || this == OR;
    }

    public boolean compares() {
        return precedence == EQUAL.precedence || precedence == LESS.precedence;
    }

    Value apply(Arguments arguments) {
        return meaning.apply(arguments);
    }

    private static Value decidedByEvaluator(Arguments arguments) {
        throw new IllegalStateException("The evaluator chooses which operands of a condition to evaluate");
    }

    private static Value dateText(Arguments arguments, Function<LocalDateTime, String> format) {
        return arguments.value(0).isTruthy()
                ? Value.of(JsDates.format(arguments.date(0), arguments.context().zone(), format))
                : Value.empty();
    }

    private static Value datePart(Arguments arguments, ToIntFunction<LocalDateTime> part) {
        return arguments.value(0).isTruthy()
                ? Value.of(JsDates.part(arguments.date(0), arguments.context().zone(), part))
                : Value.empty();
    }

    private static Value loopIndex(Arguments arguments) {
        Scope.Variable loop = arguments.scope().variableNamed(arguments.text(0));
        return loop == null ? Value.empty() : Value.of(loop.index());
    }
}
