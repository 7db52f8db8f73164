package dev.listwright.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RendererTest {
    private static final String LIST = """
            {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Tags`, `type`: `multichoice`}, {`name`: `Votes`, `type`: `number`}, {`name`: `Due`, `type`: `date`}, {`name`: `Fans`, `type`: `multiperson`}],
             `rows`: [{`Title`: `One`, `Tags`: [`a`, `b`], `Votes`: 2, `Fans`: [`Ana Reyes`]}, {`Title`: `x:y`}]}""";

    private static Drawing draw(int row, Formatter formatter, Formatter... others) {
        Sheet sheet = Fixtures.sheet(LIST, others);
        return sheet.draw(formatter, sheet.rows().get(row)).orElseThrow();
    }

    private static Drawn root(String formatter) {
        return ((Drawing.Done) draw(0, Fixtures.formatter(formatter))).roots().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            `txtContent`: `=''`, `children`: [{`elmType`: `span`, `txtContent`: `child`}] => ~~
            `txtContent`: 0, `children`: [{`elmType`: `SPAN`, `txtContent`: `child`}]     => child
            `children`: [{`elmType`: `div`, `forEach`: `t in [$Tags]`, `children`: [{`elmType`: `span`, `forEach`: `c in split('12','')`, `txtContent`: `=[$t] + [$c] + loopIndex('t')`}]}] => a10a20 b11b21
            `children`: [{`elmType`: `p`, `forEach`: `Title in [$Tags]`, `txtContent`: `[$Title]`}, {`elmType`: `p`, `txtContent`: `[$Title]`}] => a b One
            `children`: [{`elmType`: `p`, `forEach`: `x in [$Due]`, `txtContent`: `never`}] => ~~
            `children`: [{`elmType`: `p`, `style`: {`display`: `none`}, `txtContent`: `hidden`}, {`elmType`: `p`, `txtContent`: `a\\r\\nb`}] => a b
            """)
    void showsText(String keys, String shown) {
        assertThat(PlainText.of(draw(0, Fixtures.formatter("{`elmType`: `div`, " + keys + "}"))))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            `children`: [{`elmType`: `table`}]                                   => element-type
            `forEach`: `t in [$Tags]`                                            => loop-on-root
            `children`: [{`elmType`: `p`, `forEach`: `t in [$Title]`}]           => loop-source
            `children`: [{`elmType`: `p`, `forEach`: `t in split([$Title], 'n')`}] => loop-space
            `style`: {`width`: `calc(1px)`}                                      => style-value
            `style`: {`color`: `red !important`}                                 => style-value
            `style`: {`color`: `=IF(true, 'red', 'blue')`}                       => style-value
            `style`: {`top`: `translate(1px)`}                                   => style-value
            `attributes`: {`href`: ` JavaScript:x`}                              => address
            `attributes`: {`src`: `data:image/png;base64,AA`}                    => address
            `debugMode`: true, `txtContent`: `=if(true, 'a', [$Nope])`           => debug-mode
            `children`: [{`elmType`: `p`, `forEach`: `a in split(padEnd('',400,'x'),'')`, `children`: [{`elmType`: `p`, `forEach`: `b in split(padEnd('',400,'x'),'')`}]}] => limit
            """)
    void failsAsSharePointDoes(String keys, String rule) {
        assertThat(draw(0, Fixtures.formatter("{`elmType`: `div`, " + keys + "}")))
                .isInstanceOfSatisfying(
                        Drawing.Failed.class,
                        failed -> assertThat(failed.problem().rule()).isEqualTo(rule));
    }

    @Test
    void onlyTheRowAtFaultFails() {
        Formatter formatter =
                Fixtures.formatter("{`elmType`: `a`, `txtContent`: `go`, `attributes`: {`href`: `[$Title]`}}");

        assertThat(List.of(draw(0, formatter), draw(1, formatter)))
                .extracting(PlainText::of)
                .containsExactly("go", "");
    }

    @Test
    void dropsWhatSharePointDropsAndAddsWhatItAdds() {
        Drawn link = root("""
                {`elmType`: `a`, `style`: {`heigth`: `calc(1px)`, `color`: `=''`, `opacity`: 0.5, `box-shadow`: `0 0 rgba(0,0,0,.2), 1px 1px rgba(1,1,1)`, `transform`: `translate(1px, 2px)`},
                 `attributes`: {`id`: `x`, `aria-label`: `L`, `class`: `mine`, `rel`: `nofollow`, `href`: `mailto:a@b.c?body=1\\n2`}}""");

        assertThat(link.styles()).containsOnlyKeys("opacity", "box-shadow", "transform");
        assertThat(link.attributes())
                .containsOnly(
                        entry("aria-label", "L"),
                        entry("class", "sp-field-customFormatter mine"),
                        entry("rel", "noopener noreferrer nofollow"),
                        entry("href", "mailto:a@b.c?body=1%0D%0A2"));
    }

    @Test
    void referencesGoOneLevelDeep() {
        Formatter row = Fixtures.formatter(
                "{`rowFormatter`: {`elmType`: `div`, `children`: [{`columnFormatterReference`: `[$Votes]`}, {`columnFormatterReference`: `[$Due]`}]}}");
        Formatter votes = Fixtures.formatter(
                "Votes",
                "{`elmType`: `div`, `children`: [{`elmType`: `p`, `txtContent`: `=@currentField * 10`}, {`columnFormatterReference`: `[$Votes]`}]}");

        assertThat(PlainText.of(draw(0, row, votes))).isEqualTo("20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {`elmType`: `div`}                              | status.json      | COLUMN
            {`elmType`: `div`}                              | task-header.json | FORM_HEADER
            {`additionalRowClass`: `x`}                     | a.json | LIST
            {`rowFormatter`: {}, `tileProps`: {}}           | a.json | LIST
            {`tileProps`: {}}                               | a.json | GALLERY
            {`formatter`: {}, `width`: `250`}               | a.json | GALLERY
            {`formatter`: {}}                               | a.json | BOARD
            {`additionalEventClass`: `x`}                   | a.json | CALENDAR
            {`sections`: []}                                | a.json | FORM_BODY
            =if([$A], 'true', 'false')                      | a.txt  | CONDITION
            """)
    void tellsTheKindFromTheKeys(String text, String name, FormatterKind kind) {
        assertThat(FormatterKind.detect(Fixtures.json(text), name)).isEqualTo(kind);
    }

    private static Outcome click(String action) {
        return RowActions.click(Fixtures.sheet(LIST), root("{`elmType`: `button`, `customRowAction`: " + action + "}"));
    }

    @Test
    void setValueReadsTheUnchangedRowAndStoresTypedValues() {
        Outcome.Change change = (Outcome.Change)
                click(
                        "{`action`: `setValue`, `actionInput`: {`Votes`: `=[$Votes] + 1`, `Title`: `=[$Votes]`, `Due`: `=addDays(@now, 1)`, `Tags`: [`c`, `[$Title]`], `Fans`: `=appendTo([$Fans.email], @me)`}}");
        ListView view = Fixtures.view(LIST);

        assertThat(view.list().columns())
                .extracting(column -> view.display(new Row(1, change.cells()), column))
                .containsExactly("2", "c, One", "3", "3/16/2026", "Ana Reyes; Morgan Ellis");
    }

    @Test
    void otherActionsSayWhatWouldHappen() {
        assertThat(click("{`action`: `setValue`, `actionInput`: {`Title`: `new`, `Votes`: `many`}}"))
                .isEqualTo(new Outcome.Report("The action would fail", "Votes takes a number, not \"many\"."));
        assertThat(
                        click(
                                "{`action`: `executeFlow`, `actionParams`: `='{\\`id\\`: \\`f1\\`, \\`headerText\\`: \\`For ' + [$Title] + '\\`}'`}"))
                .isEqualTo(new Outcome.FlowPanel("For One", "Run flow", "f1", "Item 1: One"));
        assertThat(click("{`action`: `share`}"))
                .isEqualTo(new Outcome.Report("SharePoint would open the sharing dialog", "Item 1: One"));
        assertThat(RowActions.follow("/sites/x", true, Fixtures.CONTEXT))
                .isEqualTo(new Outcome.Report(
                        "SharePoint would open this address in a new tab", "https://contoso.sharepoint.com/sites/x"));
    }
}
