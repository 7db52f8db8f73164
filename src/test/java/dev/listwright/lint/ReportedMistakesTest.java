package dev.listwright.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Mistakes from public reports, each with its mended twin. */
class ReportedMistakesTest {
    private static Arguments mistake(String name, String rule, String place, String wrong, String twin) {
        return mistake(name, rule, place, wrong, twin, "");
    }

    private static Arguments mistake(
            String name, String rule, String place, String wrong, String twin, String setting) {
        return Arguments.of(name, rule, Fixtures.json(place), Manual.formatter(wrong), Manual.formatter(twin), setting);
    }

    static Stream<Arguments> mistakes() {
        String loop = "{`elmType`: `div`, `children`: [{`elmType`: `span`, `forEach`: `%s`, `txtContent`: `%s`}]}";
        String link = "{`elmType`: `a`, `txtContent`: `Open`, `attributes`: {`href`: `%s`}}";
        String button = "{`elmType`: `button`, `txtContent`: `Go`, `customRowAction`: {`action`: `%s`}}";
        String style = "{`elmType`: `div`, `style`: {%s}}";
        return Stream.of(
                mistake(
                        "undated rows are overdue",
                        "blank-date",
                        "[$Due] == ''",
                        "=if([$Due] == '', 'none', if([$Due] < @now, 'late', 'ok'))",
                        "=if(Number([$Due]) == 0, 'none', if([$Due] < @now, 'late', 'ok'))"),
                mistake(
                        "days are milliseconds",
                        "date-milliseconds",
                        "@now + 30",
                        "=if([$Due] && [$Due] <= @now + 30, 'soon', 'later')",
                        "=if([$Due] && [$Due] <= addDays(@now, 30), 'soon', 'later')"),
                mistake(
                        "calc empties the cell",
                        "style-value",
                        "calc(100% - 8px)",
                        style.formatted("`width`: `calc(100% - 8px)`"),
                        style.formatted("`width`: `100%`")),
                mistake(
                        "a space cuts the loop",
                        "loop-space",
                        " ",
                        loop.formatted("part in split([$Codes], ',')", "[$part]"),
                        loop.formatted("part in split([$Codes],',')", "[$part]")),
                mistake(
                        "one view only",
                        "column-not-in-view",
                        "[$Region]",
                        "=if([$Region] == 'East', 'E', 'other')",
                        "=if([$Codes] == 'East', 'E', 'other')"),
                mistake(
                        "Yes is not true",
                        "type-mismatch",
                        "[$Paid] == 'Yes'",
                        "=if([$Paid] == 'Yes', 'paid', 'open')",
                        "=if([$Paid] == true, 'paid', 'open')"),
                mistake(
                        "a tail of digits",
                        "fraction-tail",
                        "@currentField * 100",
                        "=@currentField * 100 + '%'",
                        "@currentField.displayValue"),
                mistake(
                        "the formula is shown",
                        "unknown-function",
                        "LEFT",
                        "=LEFT([$Title], 3)",
                        "=substring([$Title], 0, 3)"),
                mistake("a blank name", "unknown-property", ".Title", "[$Owner.Title]", "[$Owner.title]"),
                mistake("object Object", "object-as-text", "[$City]", "[$City]", "[$City.lookupValue]"),
                mistake(
                        "a file share",
                        "address",
                        "\\\\\\\\server\\\\plan.pdf",
                        link.formatted("\\\\\\\\server\\\\plan.pdf"),
                        link.formatted("https://contoso.com/plan.pdf")),
                mistake(
                        "a guarded join",
                        "join-blank",
                        "join",
                        "=if(length([$Crew]) > 0, join([$Crew.title], ', '), 'nobody')",
                        loop.formatted("member in [$Crew]", "[$member.title]")),
                mistake(
                        "debug mode on a form",
                        "debug-mode",
                        "`debugMode`",
                        "{`elmType`: `div`, `debugMode`: true, `txtContent`: `[$Title]`}",
                        "[$Title]",
                        "form-header"),
                mistake(
                        "off by a day",
                        "time-zone",
                        "getDate",
                        "=getDate([$Due])",
                        "[$Due.displayValue]",
                        "viewer in America/Denver"),
                mistake(
                        "on premises",
                        "online-only",
                        "=",
                        style.formatted("`color`: `=if(@currentField > 5, 'red', 'green')`"),
                        style.formatted(
                                "`color`: {`operator`: `?`, `operands`: [{`operator`: `>`, `operands`: [`@currentField`, 5]}, `red`, `green`]}"),
                        "2019"),
                mistake(
                        "a comment",
                        "json-comment",
                        "/* badge */",
                        "{`elmType`: `div` /* badge */}",
                        "{`elmType`: `div`, `comment`: `badge`}"),
                mistake(
                        "a computed action",
                        "unknown-action",
                        "`=if([$Paid], 'defaultClick', 'editProps')`",
                        button.formatted("=if([$Paid], 'defaultClick', 'editProps')"),
                        button.formatted("editProps")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mistakes")
    void isFoundAtItsPlaceAndItsTwinIsClean(
            String name, String rule, String place, String wrong, String twin, String setting) {
        assertThat(Manual.check(wrong, setting))
                .as(name)
                .extracting(finding -> finding.problem().rule() + " at "
                        + finding.problem().range().cutFrom(wrong))
                .containsExactly(rule + " at " + place);
        assertThat(Manual.check(twin, setting)).isEmpty();
    }

    @Test
    void subtractingAfterACallIsFineEitherWay() {
        assertThat(Manual.check(Manual.formatter("=length([$Tags])-1"), "")).isEmpty();
        assertThat(Manual.check(Manual.formatter("=length([$Tags]) - (1)"), "")).isEmpty();
    }

    @Test
    void aViewFormatterIsFineWithOrWithoutTheEscapesThatScriptsNeed() {
        String plain = Fixtures.json("{`additionalRowClass`: `=if([$Stock] <= 3, 'sp-field-severity--warning', '')`}");
        assertThat(Manual.check(plain, "")).isEmpty();
        assertThat(Manual.check(plain.replace("<", "\\" + "u003c"), "")).isEmpty();
    }
}
