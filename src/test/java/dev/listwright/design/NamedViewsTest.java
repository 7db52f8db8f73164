package dev.listwright.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.lint.Linter;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.ViewFilter;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.PlainText;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedViewsTest {
    private static final Path VERSION_2 = Path.of("src/test/resources/formats/design-2.listwright");
    private static final String LIST = """
            {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Due`, `type`: `datetime`}, {`name`: `Size`, `type`: `number`, `percent`: true},
              {`name`: `Team`, `type`: `multiperson`}, {`name`: `Done`, `type`: `boolean`}, {`name`: `Client`, `type`: `lookup`}],
             `rows`: [{`Title`: `Alpha`, `Due`: `today 23:00`, `Size`: 0.5, `Team`: `kim@contoso.com; me@contoso.com`, `Done`: true, `Client`: `4;#Acme`},
              {`Title`: `beta`, `Due`: `today + 8`, `Size`: 0.1, `Team`: `kim@contoso.com`, `Done`: false}, {`Title`: `Gamma`}],
             `view`: {`filter`: FILTER}}""";

    private static Design fixture() throws InputException {
        return DesignFile.open(VERSION_2).design();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Due    | equals      | [Today]   | Alpha
            Due    | above       | [Today]   | beta
            Due    | at-most     | [today]+8 | Alpha beta
            Due    | blank       |           | Gamma
            Team   | equals      | [Me]      | Alpha
            Team   | differs     | [Me]      | beta Gamma
            Size   | below       | 0.5       | beta
            Title  | begins-with | B         | beta
            Title  | contains    | MM        | Gamma
            Done   | equals      | 1         | Alpha
            Done   | equals      | No        | beta
            Client | equals      | acme      | Alpha
            Client | equals      | 4;#       | Alpha
            ID     | at-least    | 2         | beta Gamma
            """)
    void aFilterKeepsTheRowsThatPassIt(String field, String test, String value, String titles) {
        ListView view = Fixtures.view(LIST.replace(
                "FILTER",
                "{`field`: `" + field + "`, `test`: `" + test + "`, `value`: `" + Objects.toString(value, "") + "`}"));

        assertThat(view.rows()).extracting(view::titleOf).containsExactly(titles.split(" "));
    }

    @Test
    void opensFormatVersion2Whole() throws InputException, IOException {
        Design design = fixture();
        Sheet mine = design.atView(2).sheetAt(Instant.MAX);

        assertThat(design.views().names()).containsExactly("All Items", "Cards", "Mine or late", "Stages");
        assertThat(mine.view().columns()).extracting(Column::name).containsExactly("Due", "Title", "Editor", "Owner");
        assertThat(mine.rows().stream()
                        .map(row -> PlainText.ofRow(
                                mine,
                                mine.formatters().of(FormatterKind.GALLERY).orElseThrow(),
                                row)))
                .containsExactly("Mine: Pens", "Mine: Glue");
        assertThat(DesignFormat.write(design, VERSION_2.getParent())).isEqualTo(Files.readString(VERSION_2));
    }

    @Test
    void formattersStayWithTheirViews() throws InputException {
        Design design = new ViewEdits(fixture()).move(2, 0);
        design = new ViewEdits(design).rename(2, "Tiles");
        design = new ViewEdits(design).duplicate(2);
        design = new ViewEdits(design).remove(0);

        Design edited = design;
        assertThat(edited.views().names()).containsExactly("All Items", "Tiles", "Stages", "Tiles 2");
        assertThat(edited.formatters().keySet())
                .extracting(edited::titleOf)
                .containsExactly("Stage", "Tiles view", "Tiles 2 view");
        assertThat(edited.formatters().values()).noneMatch(text -> text.contains("Mine"));
        assertThatThrownBy(() -> new ViewEdits(edited).rename(0, "stages")).hasMessageContaining("already");
    }

    @Test
    void everyViewFollowsARenamedColumn() throws InputException {
        Column due = fixture().list().column("Due").orElseThrow();

        ViewSettings mine =
                fixture().replaceColumn(due, due.withName("Deadline")).atView(2).view();

        assertThat(mine.order()).startsWith("Deadline");
        assertThat(mine.filter().conditions())
                .extracting(ViewFilter.Condition::column)
                .contains("Deadline")
                .doesNotContain("Due");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {`kanbanProps`: {`formatter`: ELEMENT}}                                     | BOARD
            {`calendarProps`: {`monthProps`: {`additionalEventClass`: `=[$Title]`}}}    | CALENDAR
            {`calendarProps`: {`additionalEventClass`: `=[$Title]`, `monthProps`: {}}}  | CALENDAR
            {`monthProps`: {`additionalEventClass`: `=[$Title]`}}                       | CALENDAR
            {`footerJSONFormatter`: ELEMENT}                                            | FORM_FOOTER
            """)
    void aFormatterIsReadInItsStoredForm(String text, FormatterKind kind) {
        Formatter formatter =
                Fixtures.formatter(text.replace("ELEMENT", "{`elmType`: `div`, `txtContent`: `=[$Title]`}"));

        assertThat(formatter.kind()).isEqualTo(kind);
        assertThat(formatter.properties())
                .extracting(property -> property.source().scalar())
                .containsExactly(Optional.of("=[$Title]"));
        assertThat(Linter.DEFAULT.problems(formatter, null)).isEmpty();
    }
}
