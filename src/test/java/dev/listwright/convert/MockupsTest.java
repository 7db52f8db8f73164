package dev.listwright.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.convert.bind.BindChoices;
import dev.listwright.convert.source.ConversionNote;
import dev.listwright.convert.source.Mockup;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws each mockup and its formatter, and compares the pictures. */
public class MockupsTest {
    private static final Path FOLDER = Path.of("src/test/resources/mockups");
    private static final double ALIKE = 0.98;

    /** Those that use nothing that SharePoint lacks. */
    static List<Path> faithful() throws IOException {
        return mockups(1);
    }

    public static List<Path> all() throws IOException {
        return mockups(2);
    }

    private static List<Path> mockups(int depth) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER, depth)) {
            return files.filter(file -> file.toString().matches(".*\\.(html|svg)"))
                    .sorted()
                    .toList();
        }
    }

    private static Conversion asRow(Path mockup) throws InputException {
        return Conversion.of(Mockup.read(mockup), ConvertOptions.of(FormatterKind.LIST));
    }

    @ParameterizedTest
    @MethodSource("all")
    void convertsWithoutALintError(Path mockup) throws Exception {
        for (FormatterKind kind : List.of(FormatterKind.COLUMN, FormatterKind.LIST, FormatterKind.GALLERY)) {
            for (ConvertOptions options : List.of(
                    ConvertOptions.of(kind),
                    ConvertOptions.of(kind)
                            .withTemplate(true)
                            .withSnapTo(Theme.DEFAULT)
                            .withGradientBands(true)
                            .withBindings(BindChoices.ALL))) {
                Conversion conversion = Conversion.of(Mockup.read(mockup), options);
                Formatter formatter = conversion.formatter(MockList.TITLE);
                Sheet sheet = new Sheet(
                        new ListView(conversion.list(), ViewSettings.DEFAULT, Fixtures.CONTEXT),
                        new Formatters(List.of(formatter)));
                assertThat(sheet.rows()).isNotEmpty();
                assertThat(Linter.DEFAULT.check(formatter, sheet))
                        .extracting(Finding::problem)
                        .noneMatch(Problem::isError);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("faithful")
    void looksLikeTheMockup(Path mockup) throws Exception {
        Conversion conversion = asRow(mockup);
        assertThat(conversion.notes()).noneMatch(note -> note.kind() == ConversionNote.Kind.LOST);
        assertThat(Likeness.of(mockup, conversion.formatter(""))).isGreaterThanOrEqualTo(ALIKE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            profile-card.html  | "padding": "24px"     | "padding": "22px"
            ticket-rows.html   | "font-weight": "bold" | "font-weight": "normal"
            badge.svg          | #f2b01e               | #d2b01e
            plain-article.html | "display": "block"    | "display": "flex"
            """)
    void theMeasureFailsOnAWrongConversion(String name, String right, String wrong) throws Exception {
        String text = asRow(FOLDER.resolve(name)).text();
        assertThat(text).contains(right);
        assertThat(Likeness.of(
                        FOLDER.resolve(name), Formatter.read(Slot.of(FormatterKind.LIST), text.replace(right, wrong))))
                .isLessThan(ALIKE);
    }
}
