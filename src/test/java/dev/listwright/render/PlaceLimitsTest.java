package dev.listwright.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.list.CellDate;
import dev.listwright.list.ListView;
import dev.listwright.list.Regional;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The preview does no more than SharePoint can. */
class PlaceLimitsTest {
    private static final String LIST =
            "{`fields`: [{`name`: `FileLeafRef`, `type`: `text`}, {`name`: `Due`, `type`: `date`}, {`name`: `Total`, `type`: `calculated`}, {`name`: `Cost`, `type`: `currency`}, {`name`: `Notes`, `type`: `note`, `richText`: true}],"
                    + " `rows`: [{`FileLeafRef`: `a.docx`, `Due`: `2026-03-01`, `Cost`: 5, `Notes`: `<p onclick='x'>A <b>bold</b> plan<script>x</script></p>`}], `view`: {`library`: true}}";

    private static String shown(FormatterKind kind, String formula) {
        Formatter formatter = Formatter.read(
                new Slot(kind, "Due"),
                kind == FormatterKind.CONDITION
                        ? formula
                        : Fixtures.json("{`elmType`: `div`, `txtContent`: `" + formula + "`}"));
        Sheet sheet = Fixtures.sheet(LIST, formatter);
        return PlainText.ofRow(sheet, formatter, sheet.rows().get(0));
    }

    private static Outcome set(String locale, String column, String value) throws InputException {
        Formatter formatter =
                Fixtures.formatter("{`elmType`: `button`, `customRowAction`: {`action`: `setValue`, `actionInput`: {`"
                        + column + "`: `" + value + "`}}}");
        ListView view = Fixtures.view(LIST);
        Sheet sheet = new Sheet(
                new ListView(view.list(), view.settings(), view.context().withRegional(Regional.of(locale))),
                Formatters.NONE);
        return RowActions.click(
                sheet,
                ((Drawing.Done) sheet.draw(formatter, sheet.rows().get(0)).orElseThrow())
                        .roots()
                        .get(0));
    }

    private static Outcome dueOn(int month, int day) {
        return new Outcome.Change(
                1,
                Map.of("Due", new CellDate.Local(LocalDate.of(2026, month, day).atStartOfDay())));
    }

    @Test
    void aLibrarysFormSeesNeitherTheFileNorItsOwnDates() {
        String formula = "='(' + [$FileLeafRef] + ')' + toString([$Due])";
        assertThat(shown(FormatterKind.FORM_HEADER, formula)).isEqualTo("()Invalid Date");
        assertThat(shown(FormatterKind.COLUMN, formula)).startsWith("(a.docx)").contains("2026");
    }

    @Test
    void anActionInAFormDoesNothing() {
        Formatter header = Formatter.read(
                Slot.of(FormatterKind.FORM_HEADER),
                Fixtures.json(
                        "{`elmType`: `button`, `customRowAction`: {`action`: `setValue`, `actionInput`: {`Cost`: `1`}}}"));
        Sheet sheet = Fixtures.sheet(LIST, header);
        Drawing.Done drawing =
                (Drawing.Done) sheet.draw(header, sheet.rows().get(0)).orElseThrow();

        assertThat(RowActions.click(sheet, drawing.roots().get(0))).isEqualTo(RowActions.noItem());
    }

    @Test
    void aShowHideFormulaSeesFewerTypesThanAHeader() {
        assertThat(shown(FormatterKind.FORM_HEADER, "=[$Cost] == 5")).isEqualTo("true");
        assertThat(shown(FormatterKind.CONDITION, "=[$Cost] == 5")).isEqualTo("false");
    }

    @Test
    void dayAndMonthChangePlacesWhereTheDayComesFirst() throws InputException {
        assertThat(set("en-US", "Due", "=Date('1/12/2026')")).isEqualTo(dueOn(1, 12));
        assertThat(set("en-IE", "Due", "=Date('1/12/2026')")).isEqualTo(dueOn(12, 1));
        assertThat(set("en-IE", "Due", "=Date('1/23/2026')")).isInstanceOf(Outcome.Report.class);
        assertThat(set("en-IE", "Due", "=" + Formulas.isoDate("Date('1/23/2026')")))
                .isEqualTo(dueOn(1, 23));
    }

    @ParameterizedTest
    @CsvSource({"Total,calculated", "Notes,rich text", "Created,SharePoint alone"})
    void someColumnsCannotBeSet(String column, String reason) throws InputException {
        assertThat(set("en-US", column, "1"))
                .isInstanceOf(Outcome.Report.class)
                .asString()
                .contains(reason);
    }

    @Test
    void richTextIsDrawnAsSuchUnlessAFormatterPrintsIt() {
        assertThat(Page.finished(Fixtures.sheet(LIST), Layout.LIST, Site.DEFAULT)
                        .body())
                .contains("A <b>bold</b> plan")
                .doesNotContain("onclick", "script");
        assertThat(shown(FormatterKind.COLUMN, "[$Notes]")).contains("<b>bold</b>");
    }
}
