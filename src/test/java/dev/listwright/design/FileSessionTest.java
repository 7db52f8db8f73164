package dev.listwright.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.FilePrompts.Answer;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSessionTest {
    private static final String STATUS = Fixtures.json("{`elmType`: `div`, `txtContent`: `@currentField`}");
    private static final Slot GALLERY = Slot.of(FormatterKind.GALLERY);

    @TempDir
    private Path folder;

    private final ScriptedWindow window = new ScriptedWindow();
    private final FileSession session = window.session;

    private Path openPlain() throws IOException, InputException {
        Path file = Files.writeString(folder.resolve("status.json"), STATUS);
        session.open(DesignFile.open(file));
        return file;
    }

    private Path openDesign() throws InputException {
        session.open(DesignFile.saveDesign(Samples.named("lessons/columns").design(), folder.resolve("a.listwright")));
        return session.path().orElseThrow();
    }

    private Slot firstSlot() {
        return window.design().formatters().keySet().iterator().next();
    }

    @Test
    void aPlainFileIsNotGivenAnotherFormatter() throws IOException, InputException {
        Path file = openPlain();
        Slot own = firstSlot();
        window.edit("Add", design -> StarterTemplates.withStarter(design, GALLERY));
        window.edit("Remove", design -> design.withFormatter(own, null));
        window.edit("Add", design -> StarterTemplates.withStarter(design, own));
        window.answering = offered -> Optional.of(offered.get(0));
        window.choosing = () -> Optional.of(folder.resolve("new"));

        assertThat(session.save()).isTrue();

        assertThat(window.questions).singleElement().asString().contains("status.json is no longer in this design");
        assertThat(file).hasContent(STATUS);
        assertThat(DesignFile.open(folder.resolve("new.listwright")).design()).isEqualTo(window.design());
    }

    @Test
    void aPlainFilesFormatterIsKnownAfterUndoingAndRenaming() throws IOException, InputException {
        Path file = openPlain();
        window.edit("Remove", design -> design.withFormatter(firstSlot(), null));
        window.undo();
        Column old = window.design().list().column(firstSlot().column()).orElseThrow();
        window.edit("Rename", design -> design.replaceColumn(old, Column.of("Phase", old.type())));
        window.edit("Typing", design -> design.withFormatter(firstSlot(), STATUS.replace("div", "p")));

        assertThat(session.save()).as("the renamed column is not saved").isFalse();

        assertThat(window.questions).isEmpty();
        assertThat(file).hasContent(STATUS.replace("div", "p"));
    }

    @ParameterizedTest
    @CsvSource({"<<<<<<< HEAD, a.listwright:1:1", "'{\"version\": 99, \"fields\": [], \"rows\": []}', newer Listwright"
    })
    void aFileThatCannotBeReadIsNotReplacedUnasked(String theirs, String reason) throws IOException, InputException {
        Path file = openDesign();
        Files.writeString(file, theirs);

        assertThat(session.save()).isFalse();

        assertThat(window.questions).singleElement().asString().contains("cannot be read now", reason);
        assertThat(file).hasContent(theirs);
    }

    @Test
    void aChangeWhileTheQuestionIsOpenIsAskedAboutToo() throws IOException, InputException {
        Path file = openDesign();
        Files.writeString(file, "first");
        window.answering = offered -> {
            assertThat(file.toFile().delete()).isEqualTo(window.answers.isEmpty());
            return Optional.of(Answer.REPLACE).filter(offered::contains);
        };

        assertThat(session.save()).isFalse();

        assertThat(window.questions).hasSize(2).last().asString().contains("has been deleted");
    }

    @Test
    void aDeletedFileLeavesTheDesignUnsavedUntilItIsBack() throws IOException, InputException {
        Path file = openDesign();
        byte[] bytes = Files.readAllBytes(file);

        Files.delete(file);
        window.watch();
        assertThat(session.draft()).isPresent();

        Files.write(file, bytes);
        window.watch();
        assertThat(session.isUnsaved()).isFalse();
    }

    @Test
    void newLineEndsAreKeptWithoutAQuestion() throws IOException, InputException {
        Path file = Files.writeString(folder.resolve("a.json"), STATUS + "\n");
        session.open(DesignFile.open(file));
        Files.writeString(file, STATUS + "\r\n");
        window.watch();

        assertThat(session.save()).isTrue();

        assertThat(Files.readString(file)).isEqualTo(STATUS + "\r\n");
    }

    @Test
    void aLessonsStepIsNoEdit() throws IOException, InputException {
        Path file = openDesign();
        window.edit(
                "Go to step",
                design -> design.withFormatters(design.teaching().steps().get(2).formatters()));
        assertThat(session.isUnsaved()).isFalse();

        Files.writeString(file, Files.readString(file).replaceFirst("\"title\": \"", "$0Theirs "));
        window.watch();

        assertThat(window.design().list().title()).startsWith("Theirs");
    }
}
