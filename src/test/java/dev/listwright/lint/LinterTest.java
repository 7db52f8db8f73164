package dev.listwright.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.text.Problem;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinterTest {
    private static List<String> withoutList(String fragment) {
        return Manual.rules(Linter.DEFAULT.check(Fixtures.formatter(Manual.formatter(fragment)), null));
    }

    private static List<String> withList(String fragment) {
        return Manual.rules(Manual.check(Manual.formatter(fragment), ""));
    }

    @Test
    void withoutAListTheRulesThatNeedColumnsAreSilent() {
        assertThat(withoutList("=if([$Nope] == 'Yes', [$Owner.Title], [$Due] == '')"))
                .isEmpty();
    }

    @Test
    void aFailureInAnyBranchIsAnErrorWithoutAList() {
        assertThat(withoutList(
                        "{`elmType`: `div`, `style`: {`width`: `=if([$A], '1px', 'calc(' + [$B] + '% - 8px)')`}}"))
                .containsExactly("style-value");
        assertThat(withoutList("{`elmType`: `a`, `attributes`: {`href`: `=if([$A], '/a', 'file:' + [$B])`}}"))
                .containsExactly("address");
        assertThat(withoutList("{`elmType`: `a`, `attributes`: {`href`: `='/list?at=' + [$B] + ':00'`}}"))
                .containsExactly("address");
    }

    @Test
    void whatOnlyResemblesAMistakeIsLeftAlone() {
        assertThat(
                        withoutList(
                                "{`elmType`: `a`, `attributes`: {`href`: `=@currentWeb + '/a:b'`}, `style`: {`color`: `='rgba(' + [$R] + ',0,0,1)'`, `margin`: `0 auto`}}"))
                .isEmpty();
        assertThat(withoutList("{`elmType`: `a`, `attributes`: {`href`: `='tel:' + [$Phone]`}}"))
                .isEmpty();
        assertThat(Stream.of(
                        "Mail ana@now.com",
                        "@contoso",
                        "1/2",
                        "Total (net)",
                        "=",
                        "=length([$Title]) > 0",
                        "=[$Stock] == ''",
                        "=[$Paid] == true || [$Paid] == 'Yes'",
                        "=([$Due] - @now) / 86400000",
                        "=getMonth([$Due]) + 1 + '/'",
                        "=floor([$Progress] * 100) + '%'",
                        "=@now + 86400000"))
                .allSatisfy(text -> assertThat(withList(text)).as(text).isEmpty());
    }

    @Test
    void aFailureThatComesFromACellNamesTheFirstRowOnce() {
        Formatter formatter = Fixtures.formatter("{`elmType`: `a`, `attributes`: {`href`: `@currentField`}}");
        Sheet sheet = Fixtures.sheet(
                "{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: [{`Title`: `/a`}, {`Title`: `ftp://a`}, {`Title`: `ftp://b`}]}",
                formatter);
        assertThat(Linter.DEFAULT.check(formatter, sheet))
                .singleElement()
                .satisfies(finding -> assertThat(finding.problem().message())
                        .startsWith("In row 2,")
                        .contains("ftp:"));
    }

    @Test
    void severalThreadsFindWhatOneDoes() {
        List<Formatter> wrong = Manual.entries().stream()
                .map(entry -> Fixtures.formatter(entry.wrong()))
                .toList();
        assertThat(wrong.parallelStream()
                        .map(formatter -> Linter.DEFAULT.problems(formatter, null))
                        .toList())
                .isEqualTo(wrong.stream()
                        .map(formatter -> Linter.DEFAULT.check(formatter, null).stream()
                                .map(Finding::problem)
                                .toList())
                        .toList());
    }

    @Test
    void aRuleCanBeSwitchedOff() {
        assertThat(Manual.rules(new Linter(Target.ONLINE, Theme.DEFAULT, Set.of("debug-mode"))
                        .check(Fixtures.formatter("{`elmType`: `div`, `debugMode`: true,}"), null)))
                .containsExactly("json-trailing-comma");
    }

    @Test
    void contrastFollowsTheThemeAndPairsMatchingBranches() {
        Formatter navy = Fixtures.formatter("{`elmType`: `div`, `txtContent`: `Hi`, `style`: {`color`: `navy`}}");
        Theme dark = Theme.STANDARD.stream().filter(Theme::isDark).findFirst().orElseThrow();
        assertThat(Linter.DEFAULT.check(navy, null)).isEmpty();
        assertThat(Manual.rules(new Linter(Target.ONLINE, dark, Set.of()).check(navy, null)))
                .containsExactly("low-contrast");
        String paired =
                "{`elmType`: `div`, `txtContent`: `Hi`, `style`: {`color`: `=if([$A], 'white', 'black')`, `background-color`: `=if([$A], %s)`}}";
        assertThat(withoutList(paired.formatted("'navy', 'gold'"))).isEmpty();
        assertThat(withoutList(paired.formatted("'gold', 'white'"))).containsExactly("low-contrast");
    }

    @Test
    void whatSharePoint2019LacksIsListed() {
        Formatter formatter = Fixtures.formatter(
                "{`elmType`: `p`, `inlineEditField`: `[$A]`, `txtContent`: {`operator`: `floor`, `operands`: [`@rowIndex`]}}");
        assertThat(Linter.onlineOnly(formatter))
                .extracting(problem -> problem.range().cutFrom(formatter.text()).replace("\"", ""))
                .containsExactly("p", "inlineEditField", "floor", "@rowIndex");
        assertThat(Linter.onlineOnly(Fixtures.formatter("{`hideSelection`: true}")))
                .singleElement()
                .matches(Problem::isError);
    }

    @Test
    void theDeepestFormulaAllowedCanBeChecked() {
        Formatter deep =
                Fixtures.formatter(Manual.formatter("=" + "if([$A], 1, ".repeat(2_400) + "0" + ")".repeat(2_400)));
        assertThat(Linter.onlineOnly(deep)).hasSize(1);
    }

    @Test
    void everyStateOfAHalfTypedFormatterCanBeCheckedAndFixed() {
        Sheet sheet = new Sheet(Manual.view(), Formatters.NONE);
        Linter strict = new Linter(Target.SERVER_2019, Theme.DEFAULT, Set.of());
        for (Manual.Entry entry : Manual.entries()) {
            for (int at = 0; at < entry.wrong().length(); at++) {
                String text = entry.wrong().substring(0, at) + entry.wrong().substring(at + 1);
                for (Finding finding : strict.check(Fixtures.formatter(text), sheet)) {
                    assertThat(Rule.withKey(finding.problem().rule())).isPresent();
                    finding.fixes()
                            .forEach(fix -> assertThat(text)
                                    .startsWith(text.substring(0, fix.edit().start())
                                            + fix.edit().removed()));
                }
            }
        }
    }
}
