package dev.listwright.assist.refactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefactoringsTest {
    private static final Column DUE = Column.of("Due", ColumnType.TEXT);
    private static final Slot LIST = Slot.of(FormatterKind.LIST);
    private static final Slot GALLERY = Slot.of(FormatterKind.GALLERY);

    @Test
    void aRenameFollowsEveryReferenceAndNothingElse() {
        String template =
                "{`elmType`:`div`,`inlineEditField`:`[$§]`,`attributes`:{`title`:`see [$Due]`},`customRowAction`:{`action`:`setValue`,`actionInput`:{`§`:`=[$§.length] + [$Due2] + [!§.DisplayName] + '[$§]'`}},"
                        + "`children`:[{`elmType`:`p`,`forEach`:`Due in [$§]`,`txtContent`:`[$Due]`}]}";
        assertThat(new ColumnRename(DUE, DUE.withName("End")).applyTo(Fixtures.formatter(template.replace("§", "Due"))))
                .isEqualTo(Fixtures.json(template.replace("§", "End")));
    }

    @Test
    void aFormFollowsBothNames() {
        assertThat(new ColumnRename(DUE, DUE.withName("End").withDisplayName("The end"))
                        .applyTo(Fixtures.formatter(
                                "{`sections`:[{`fields`:[`Due`]}],`fieldsettings`:[{`name`:`Due`}]}")))
                .isEqualTo(Fixtures.json("{`sections`:[{`fields`:[`The end`]}],`fieldsettings`:[{`name`:`End`}]}"));
    }

    @Test
    void aNameThatALoopWouldHideIsRefused() {
        Formatters formatters = new Formatters(List.of(Fixtures.formatter(
                "{`elmType`:`div`,`children`:[{`elmType`:`p`,`forEach`:`x in [$A]`,`txtContent`:`[$Due]`}]}")));
        assertThatThrownBy(() -> new ColumnRename(DUE, DUE.withName("x"))
                        .check(new MockList("", List.of(DUE), List.of()), formatters))
                .hasMessageContaining("would hide the column");
    }

    @Test
    void rowsBecomeAGalleryAndComeBack() throws InputException {
        ViewConversion gallery = ViewConversion.toGallery(
                Fixtures.formatter("{`hideSelection`:true,`hideColumnHeader`:true,`rowFormatter`:{`elmType`:`div`}}"));
        assertThat(gallery.texts())
                .isEqualTo(Map.of(
                        GALLERY,
                        Fixtures.json(
                                "{`hideSelection`:true,`height`:200,`width`:300,`formatter`:{`elmType`:`div`}}")));
        assertThat(gallery.dropped()).containsExactly("hideColumnHeader");
        assertThat(ViewConversion.toRows(Formatter.read(GALLERY, gallery.texts().get(GALLERY)))
                        .texts())
                .isEqualTo(Map.of(LIST, Fixtures.json("{`hideSelection`:true,`rowFormatter`:{`elmType`:`div`}}")));
    }

    @Test
    void unwrappingKeepsTheRowsOfAFormatterThatHasBoth() throws InputException {
        String card = "`width`:250,`formatter`:{`elmType`:`p`}";
        assertThat(ViewConversion.unwrap(Fixtures.formatter("{`tileProps`:{" + card + "}}"))
                        .texts())
                .isEqualTo(Map.of(GALLERY, Fixtures.json("{" + card + "}")));
        assertThat(ViewConversion.unwrap(
                                Fixtures.formatter("{`rowFormatter`:{`elmType`:`div`},`tileProps`:{" + card + "}}"))
                        .texts())
                .isEqualTo(Map.of(
                        GALLERY,
                        Fixtures.json("{" + card + "}"),
                        LIST,
                        Fixtures.json("{`rowFormatter`:{`elmType`:`div`}}")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = """
      {“a”: “=if(1 &lt; 2 &amp;&amp; 3, ‘x’, ‘y’)”} ~ {`a`: `=if(1 < 2 && 3, 'x', 'y')`}
      {&quot;a&quot;: &quot;=1 &gt; 2&quot;}        ~ {`a`: `=1 > 2`}
      {`a`: 1, /* it's “so” */ `b`: [2,],}          ~ {`a`: 1, `b`: [2]}
      {`operator`: `&lt;=`}                         ~ {`operator`: `<=`}
      {`a`: `“Hi” &lt; http://x`, `b`: `='it’s &lt; ‘so’'`} ~ {`a`: `“Hi” &lt; http://x`, `b`: `='it’s &lt; ‘so’'`}
      """)
    void pastedTextIsRepairedAndShownTextIsKept(String pasted, String repaired) {
        assertThat(PasteRepair.repair(Fixtures.json(pasted))).isEqualTo(Fixtures.json(repaired));
    }

    @Test
    void aCommentOrAFenceLeavesNoEmptyLine() {
        assertThat(PasteRepair.repair("```json\n{\n  // note\n  \"a\": 1\n}\n```"))
                .isEqualTo("{\n  \"a\": 1\n}\n");
    }

    @Test
    void aChainIsSpreadFlatAndJoinsAsItWas() {
        String formula = "=if([$Status] == 'Done, (really)', 'green', if([$Status] == 'Late', 'red', 'a\nb'))";
        assertThat(FormulaLayout.spread(formula))
                .isEqualTo(
                        "=if([$Status] == 'Done, (really)',\n  'green',\nif([$Status] == 'Late',\n  'red',\n  'a\nb'))");
        assertThat(FormulaLayout.join(FormulaLayout.spread(formula))).isEqualTo(formula);
        assertThat(FormulaLayout.spread("=if(1, 2, 3)")).isEqualTo("=if(1, 2, 3)");
    }

    @Test
    void aSearchIsLiteralUnlessItIsAPattern() throws InputException {
        assertThat(new FindQuery("[$a]", false, false).replaceIn("[$A] [$a]", new Range(0, 4), "[$b]"))
                .isEqualTo("[$b] [$a]");
        assertThat(new FindQuery("(\\d)px", true, true).replaceIn("1px 2PX", new Range(0, 7), "$1em"))
                .isEqualTo("1em 2PX");
        assertThatThrownBy(() -> new FindQuery("(", true, true).findIn(""))
                .hasMessageContaining("pattern is not valid");
    }
}
