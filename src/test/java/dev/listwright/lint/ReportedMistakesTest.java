package dev.listwright.lint;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest(name = "{0} at {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            form-column | [$FileLeafRef] | form-header | ='About ' + [$FileLeafRef] | ='About ' + [$Title]
            form-column | [$File_x0020_Type] | library form-footer | [$File_x0020_Type] | [$ID]
            form-column | [$Due] | library form-header | =getYear([$Due]) | =getYear([$Modified])
            unknown-command | `Share` || {`commandBarProps`: {`commands`: [{`key`: `Share`}]}} | {`commandBarProps`: {`commands`: [{`key`: `share`}]}}
            renamed-command | `upload` | library | {`commandBarProps`: {`commands`: [{`key`: `upload`}]}} | {`commandBarProps`: {`commands`: [{`key`: `UploadCommand`}]}}
            internal-name-in-section | `Due_x0020_Date` || {`sections`: [{`fields`: [`Due_x0020_Date`]}]} | {`sections`: [{`fields`: [`Due Date`]}]}
            object-as-text | @group.fieldData | grouped by Owner | {GROUP`@group.fieldData`}}} | {GROUP`@group.fieldData.title`}}}
            unknown-property | .title | grouped by City | {GROUP`@group.fieldData.title`}}} | {GROUP`@group.fieldData.displayValue`}}}
            unknown-choice | 'done' | grouped by Status | {GROUP`=@group.fieldData == 'done'`}}} | {GROUP`=@group.fieldData == 'Done'`}}}
            type-mismatch | @group.fieldData == 'Yes' | grouped by Paid | {GROUP`=@group.fieldData == 'Yes'`}}} | {GROUP`=@group.fieldData == true`}}}
            date-order | @now | site in en-IE | {SET`Due`: `@now`}}} | {SET`Due`: `2026-01-12`}}}
            invalid-date | 1/23/2026 | site in en-IE | {SET`Due`: `1/23/2026`}}} | {SET`Due`: `23/1/2026`}}}
            invalid-date | soon || {SET`Due`: `soon`}}} | {SET`Due`: ``}}}
            date-order | [$Due.displayValue] | site in de-DE | =getYear(Date([$Due.displayValue])) | =getYear(Date(toDateString([$Due])))
            date-order | getDate(@now) + '/' + (getMonth(@now) + 1) + '/2026' || =Number(Date(getDate(@now) + '/' + (getMonth(@now) + 1) + '/2026')) | =Number(Date((getMonth(@now) + 1) + '/' + getDate(@now) + '/2026'))
            unwritable-column | `Modified` || {SET`Modified`: `2026-01-12`}}} | {SET`Due`: `2026-01-12`}}}
            unwritable-column | `Notes` || {SET`Notes`: `a`}}} | {SET`Codes`: `a`}}}
            action-without-item | `inlineEditField` || {GROUP`a`, `inlineEditField`: `[$Title]`}}} | {GROUP`a`, `customRowAction`: {`action`: `defaultClick`}}}}
            missing-key | `executeQuickStep` || {BUTTON`executeQuickStep`}} | {BUTTON`executeQuickStep`, `actionInput`: {`ruleTemplateId`: `1`}}}
            bare-number | [$Stock] || =[$Stock] + ' €' | =[$Stock.displayValue] + ' €'
            unknown-class | ms-fontSize-14, || {`elmType`: `p`, `attributes`: {`class`: `ms-fontSize-14, ms-fontWeight-bold`}} | {`elmType`: `p`, `attributes`: {`class`: `ms-fontSize-14 ms-fontWeight-bold`}}
            action-without-item | `editProps` | form-header | {BUTTON`editProps`}} | [$Title]
            token-out-of-place | @rowIndex | form-footer | =@rowIndex + 1 | =[$ID] + 1
            form-column | [$City] == 'Porto' | form-header | =if([$City] == 'Porto', 'a', 'b') | =if([$City] == '4;#Porto', 'a', 'b')
            unknown-choice | done || {SET`Status`: `done`}}} | {SET`Status`: `Done`}}}
            type-mismatch | 'none' || {SET`Stock`: `=if([$Paid], '1', 'none')`}}} | {SET`Stock`: `=if([$Paid], '1', '')`}}}
            bare-number | [$Progress] || =[$Progress] + '%' | [$Progress.displayValue]
            unknown-class | .ms-fontSize-14 || {`elmType`: `p`, `attributes`: {`class`: `.ms-fontSize-14`}} | {`elmType`: `p`, `attributes`: {`class`: `ms-fontSize-14`}}
            hover-without-parent | sp-card-showOnHoverChild || {HOVER{`elmType`: `p`, `attributes`: {`class`: `sp-card-showOnHoverChild`}}}} | {HOVER{`elmType`: `p`}}}
            """)
    void whatAPlaceCannotSeeOrDoIsFound(String rule, String place, String setting, String wrong, String twin) {
        UnaryOperator<String> expand = text -> Manual.formatter(
                text.replace("GROUP", "`groupProps`: {`headerFormatter`: {`elmType`: `div`, `txtContent`: ")
                        .replace("SET", "BUTTON`setValue`, `actionInput`: {")
                        .replace("BUTTON", "`elmType`: `button`, `txtContent`: `Go`, `customRowAction`: {`action`: ")
                        .replace(
                                "HOVER",
                                "`elmType`: `div`, `attributes`: {`class`: `sp-card-showOnHoverParent`}, `customCardProps`: {`openOnEvent`: `hover`, `formatter`: "));
        String given = requireNonNullElse(setting, "");
        isFoundAtItsPlaceAndItsTwinIsClean(
                rule, rule, Fixtures.json(place), expand.apply(wrong), expand.apply(twin), given);
        Manual.check(expand.apply(wrong), given).get(0).fixes().stream()
                .limit(1)
                .forEach(fix -> assertThat(Manual.check(fix.edit().applyTo(expand.apply(wrong)), given))
                        .isEmpty());
    }

    @Test
    void aShowHideFormulaGivesTrueOrFalse() {
        assertThat(Manual.rules(Manual.check("=if([$Paid], 'true', 'hide')", "condition")))
                .containsExactly("key-value");
        assertThat(Manual.check("=if([$Paid], 'true', 'false')", "condition")).isEmpty();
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
