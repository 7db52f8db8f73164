package dev.listwright.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedPieceTest {
    private static final Path KEPT = Path.of("src/test/resources/formats/piece-1.listwright-piece");
    private static final Slot ROW = Slot.of(FormatterKind.LIST);
    private final Design tasks = StarterTemplates.fresh(FormatterKind.COLUMN);

    @TempDir
    Path folder;

    @Test
    void aFileOfVersionOneIsReadWrittenBackAndFittedToAnotherList() throws Exception {
        SavedPiece piece = PieceFolder.read(KEPT);
        SampleMapping mapping = piece.mappingTo(tasks);

        assertThat(piece.name()).isEqualTo("piece-1");
        assertThat(piece.write()).isEqualToNormalizingNewlines(Files.readString(KEPT));
        assertThat(piece.hasQuestions(mapping, ROW)).isTrue();
        assertThat(SavedPiece.fit(mapping, mapping.guess(), Map.of()).json())
                .contains("=if([$Status] == 'Done', 'Well done, ' + [$Owner.title], [$Status])");
        assertThat(SavedPiece.fit(mapping, Map.of(), Map.of()).list().rows())
                .allMatch(row -> !row.get("Stage").isBlank());
    }

    @Test
    void theCurrentFieldIsNamedAndALoopComesWithWhatReadsIt() throws InputException {
        Formatter formatter = Formatter.read(
                Slot.ofColumn("Owner"),
                Fixtures.json(
                        "{`elmType`: `div`, `children`: [{`elmType`: `p`, `forEach`: `x in split(@currentField.title,'-')`, `children`: ["
                                + "{`elmType`: `span`, `txtContent`: `[$x]`}, {`elmType`: `span`, `txtContent`: `@currentField.email`, `attributes`: {`title`: `='See @currentField' + [$ID]`}}]}]}"));
        SavedPiece inLoop = SavedPiece.of("A", formatter, formatter.elements().get(2), tasks);
        SavedPiece alone = SavedPiece.of("B", formatter, formatter.elements().get(3), tasks);

        assertThat(inLoop.element()).contains("x in split([$Owner.title],'-')");
        assertThat(alone.element())
                .contains("[$Owner.email]", "='See @currentField' + [$ID]", Fixtures.json("`_name`: `B`"));
        assertThat(alone.columns()).extracting(Column::name).containsExactly("Owner");
        assertThat(alone.hasQuestions(alone.mappingTo(tasks), ROW)).isFalse();
        assertThat(alone.write()).doesNotContain("Ana Reyes");
    }

    @Test
    void everyElementOfTheExampleComesBackWithoutAQuestion() throws InputException {
        Design design = StarterTemplates.welcome();
        for (Formatter formatter : design.readFormatters().all()) {
            for (Element element : formatter.elements()) {
                SavedPiece piece = SavedPiece.read(
                        "P", SavedPiece.of("P", formatter, element, design).write());
                SampleMapping mapping = piece.mappingTo(design);
                assertThat(piece.hasQuestions(mapping, ROW)).isFalse();
                assertThat(SavedPiece.fit(mapping, mapping.guess(), Map.of()))
                        .isEqualTo(new SavedPiece.Fitted(piece.element(), design.list()));
            }
        }
    }

    @Test
    void aColumnReferenceIsSavedAsTheFormatterThatItStandsFor() throws InputException {
        Design design = tasks.withFormatter(
                Slot.ofColumn("Status"),
                Fixtures.json(
                        "{`$schema`: `x`, `elmType`: `p`, `txtContent`: `=@currentField + [$Due]`, `style`: {`display`: `block`}}"));
        Formatter row = Formatter.read(
                ROW,
                Fixtures.json(
                        "{`rowFormatter`: {`elmType`: `div`, `children`: [{`columnFormatterReference`: `[$Status]`}]}}"));

        SavedPiece piece = SavedPiece.of("P", row, row.elements().get(0), design);

        assertThat(piece.element())
                .contains(
                        "=[$Status] + [$Due]",
                        Fixtures.json("`display`: `block`"),
                        Fixtures.json("`align-items`: `center`"))
                .doesNotContain("columnFormatterReference", "$schema");
        assertThat(piece.columns()).extracting(Column::name).containsExactly("Status", "Due");
    }

    @Test
    void aBrokenFileIsExplainedAndStopsNothing() throws Exception {
        PieceFolder pieces = new PieceFolder(folder.resolve("pieces"));
        assertThat(pieces.entries()).isEmpty();
        assertThat(List.of(pieces.add(KEPT), pieces.add(KEPT))).containsExactly("piece-1", "piece-1 2");
        Map<String, String> broken = Map.of(
                "a",
                "{`element`: ",
                "b",
                "{`version`: 2}",
                "c",
                "[]",
                "d",
                "{`element`: 3}",
                "e",
                "{`element`: {`elmType`: `p`},\n`fields`: [{`name`: `A`}]}");
        for (Map.Entry<String, String> file : broken.entrySet()) {
            Files.writeString(
                    pieces.path().resolve(file.getKey() + PieceFolder.EXTENSION), Fixtures.json(file.getValue()));
        }

        List<PieceFolder.Entry> entries = pieces.entries();
        assertThat(entries.get(0).trouble()).startsWith("a.listwright-piece:1:");
        assertThat(entries.get(1).trouble()).contains("newer Listwright");
        assertThat(entries.get(2).trouble()).contains("not a piece");
        assertThat(entries.get(3).trouble()).contains("must be an object");
        assertThat(entries.get(4).trouble())
                .startsWith("e.listwright-piece:2:12: The field")
                .endsWith("has no \"type\".");
        pieces.delete(entries.get(5));
        assertThat(pieces.entries())
                .filteredOn(entry -> entry.piece() != null)
                .extracting(PieceFolder.Entry::name)
                .containsExactly("piece-1 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../up", "a:b", "NUL", "PIECE-1"})
    void aNameThatCannotBeAFileOrIsTakenIsRefused(String name) throws InputException {
        PieceFolder pieces = new PieceFolder(folder);
        pieces.add(KEPT);

        assertThatThrownBy(() -> pieces.save(new SavedPiece(name, "{}", List.of(), "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("name");
        assertThat(pieces.entries()).hasSize(1);
    }
}
