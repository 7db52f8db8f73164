package dev.listwright;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Formatters that are as deep or as long as the limits allow, in each way that a formatter can grow. */
public enum Extremes {
    DEEP_ELEMENTS(
            size -> nest("{`elmType`:`button`,`style`:{`color`:`#eee`},`children`:[", text("[$Title]"), "]}", 198)),
    DEEP_CARDS(size -> nest(
            "{`elmType`:`div`,`customCardProps`:{`openOnEvent`:`click`,`formatter`:", text("[$Title]"), "}}", 198)),
    /** Each loop reads the one around it twice. */
    DEEP_LOOPS(size -> root(IntStream.range(0, 190)
                    .mapToObj(level ->
                            "{`elmType`:`div`,`forEach`:`v%d in split(substring([$v%d]+[$v%d],0,3),';')`,`children`:["
                                    .formatted(level + 1, level, level))
                    .collect(joining())
                    .replace("[$v0]", "[$Title]")
            + text("=if([$v190] == 'a', 1, 2)")
            + "]}".repeat(190))),
    DEEP_ELSE(size -> text("="
            + IntStream.range(0, 2_490)
                    .mapToObj(rule -> "if([$Status] == 's" + rule + "', " + rule + ", ")
                    .collect(joining())
            + "0" + ")".repeat(2_490))),
    DEEP_THEN(size -> formula("if([$Count] > 1, ", "[$Title]", ", 0)")),
    DEEP_CONDITIONS(size -> formula("if(", "[$Count] > 1", ", 1, 0)")),
    DEEP_CALLS(size -> formula("toString(", "[$Due]", ")")),
    DEEP_SUMS(size -> formula("1 + (", "[$Due]", ")")),
    DEEP_COMPARISONS(size -> formula("[$Count] == (", "1", ")")),
    DEEP_LOGIC(size -> text("=if(" + nest("[$Count] > 1 && (", "true", ")", 2_480) + ", 1, 0)")),
    DEEP_OBJECT_CHAIN(size ->
            object("{`operator`:`?`,`operands`:[{`operator`:`==`,`operands`:[`[$Status]`,`a`]},`x`,", "`y`", "]}")),
    DEEP_OBJECT_CALLS(size -> object("{`operator`:`Number()`,`operands`:[", "`[$Count]`", "]}")),
    MANY_ELEMENTS(size -> root(
            each(size, ",", index -> "{`elmType`:`span`,`txtContent`:`=if([$Count] > " + index + ", [$Title], '')`}"))),
    MANY_FAULTS(
            size -> root(
                    each(
                            size,
                            ",",
                            index ->
                                    "{`elmType`:`img`,`colour`:1,`style`:{`width`:`calc(1px)`},`attributes`:{`title`:`=IF([$Titel] == 1)`,`iconName`:`Chek`}}"))),
    MANY_COLUMNS(
            size -> root(each(size, ",", index -> text("=if([$Start" + index + "] > @now, [$Due" + index + "], '')")))),
    MANY_LOOPS(size -> root(each(
            size,
            ",",
            index -> "{`elmType`:`div`,`forEach`:`v" + index + " in split([$Title],';')`,`txtContent`:`[$v" + index
                    + "]`}"))),
    MANY_TWINS(size -> "{`elmType`:`div`,`attributes`:{`title`:`=if([$Count] > 1, 'a', 'b')`},`children`:["
            + each(size, ",", index -> text("=if([$Count] > 1, 'c', 'd')")) + "]}"),
    LONG_TEST(size -> text("=if(" + each(size, " || ", index -> "[$Count] == 's" + index + "'") + ", 1, 0)")),
    LONG_SUM(size -> text("=" + each(size, " + ", index -> "getMonth([$Due]) + [$Count]")));

    /** A list with the columns that they read. */
    public static final String LIST =
            "{`fields`:[{`name`:`Title`,`type`:`text`},{`name`:`Status`,`type`:`choice`,`choices`:[`a`,`b`]},{`name`:`Count`,`type`:`number`},{`name`:`Due`,`type`:`date`}],`rows`:[{`Title`:`One`,`Status`:`a`,`Count`:3,`Due`:`2026-03-20`},{`Title`:`Two`}]}";

    @SuppressWarnings("ImmutableEnumChecker")
    private final IntFunction<String> text;

    Extremes(IntFunction<String> text) {
        this.text = text;
    }

    /** @param size how many parts a long one has; a deep one is always just inside the limit */
    public dev.listwright.formatter.Formatter formatter(int size) {
        return Fixtures.formatter(text.apply(size));
    }

    private static String nest(String before, String middle, String after, int depth) {
        return before.repeat(depth) + middle + after.repeat(depth);
    }

    private static String each(int size, String separator, IntFunction<String> part) {
        return IntStream.range(0, size).mapToObj(part).collect(joining(separator));
    }

    private static String text(String value) {
        return "{`elmType`:`div`,`txtContent`:`" + value + "`}";
    }

    private static String root(String children) {
        return "{`elmType`:`div`,`children`:[" + children + "]}";
    }

    private static String formula(String before, String middle, String after) {
        return text("=" + nest(before, middle, after, 2_490));
    }

    private static String object(String before, String middle, String after) {
        return "{`elmType`:`div`,\n`txtContent`:" + nest(before, middle, after, 2_490) + "}";
    }
}
