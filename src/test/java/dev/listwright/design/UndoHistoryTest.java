package dev.listwright.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.render.Sheet;
import dev.listwright.text.Severity;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UndoHistoryTest {
    private static final Slot SLOT = Slot.ofColumn("Status");

    private final Design start = StarterTemplates.fresh(FormatterKind.COLUMN).withFormatter(SLOT, "");
    private final UndoHistory history = new UndoHistory(start);

    private void type(String keys) {
        keys.chars().forEach(key -> history.type(SLOT, text() + (char) key));
    }

    private String text() {
        return history.design().formatters().get(SLOT);
    }

    @Test
    void undoesTypingWordByWord() {
        type("hello all");

        history.undo();
        assertThat(text()).isEqualTo("hello ");
        history.undo();
        assertThat(text()).isEmpty();
        history.redo();
        assertThat(text()).isEqualTo("hello ");
    }

    @Test
    void textAndListEditsShareOneHistory() {
        type("ab");
        history.change("Delete column", history.design().withoutColumn("Due"));
        type("c");
        Design end = history.design();

        assertThat(Stream.generate(history::undo)
                        .takeWhile(Optional::isPresent)
                        .map(step -> step.get().label()))
                .containsExactly("Typing", "Delete column", "Typing");
        assertThat(history.design()).isEqualTo(start);
        assertThat(Stream.generate(history::redo).takeWhile(Optional::isPresent))
                .hasSize(3);
        assertThat(history.design()).isEqualTo(end);
    }

    @Test
    void aLongListKeepsFewerSteps() {
        MockList list = MockList.EMPTY.insertRows(0, Collections.nCopies(MockList.MAX_ROWS, Map.of()));
        for (int edit = 0; edit < 250; edit++) {
            history.change("Rename", start.withList(list.withTitle("List " + edit)));
        }

        assertThat(Stream.generate(history::undo).takeWhile(Optional::isPresent).count())
                .isEqualTo(200);
    }

    @Test
    void aColumnTakesItsCellsFormatterAndViewSettingsToItsNewName() {
        Column status = start.list().column("Status").orElseThrow();
        Design renamed = start.withView(start.view().withGroupBy(List.of("Status")))
                .replaceColumn(status, status.withName("Stage").withType(ColumnType.MULTICHOICE));

        assertThat(renamed.formatters()).containsOnlyKeys(Slot.ofColumn("Stage"));
        assertThat(renamed.view().groupBy()).containsExactly("Stage");
        assertThat(renamed.list().rows().get(0).get("Stage"))
                .isEqualTo(CellValue.several(List.of(CellValue.text("Done"))));
    }

    @Test
    void aLessonsStepsFollowARenamedColumn() {
        Column status = start.list().column("Status").orElseThrow();
        TeachingNotes.Step step =
                new TeachingNotes.Step("First", "A note", Map.of(SLOT, "{\"txtContent\": \"[$Status]\"}"));
        Design renamed = start.withTeaching(TeachingNotes.NONE.withSteps(steps -> steps.add(step)))
                .replaceColumn(status, status.withName("Stage"));

        assertThat(renamed.teaching().steps())
                .containsExactly(new TeachingNotes.Step(
                        "First", "A note", Map.of(Slot.ofColumn("Stage"), "{\"txtContent\": \"[$Stage]\"}")));
    }

    @ParameterizedTest
    @EnumSource(FormatterKind.class)
    void everyStarterWorks(FormatterKind kind) {
        Design design = StarterTemplates.fresh(kind);
        Sheet sheet = new Sheet(design.viewAt(Fixtures.CONTEXT.now()), design.readFormatters());

        assertThat(Linter.DEFAULT.check(sheet.formatters().all().get(0), sheet))
                .extracting(Finding::problem)
                .allMatch(problem -> problem.severity() == Severity.HINT);
    }
}
