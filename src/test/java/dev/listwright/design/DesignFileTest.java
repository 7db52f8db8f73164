package dev.listwright.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.listwright.Corpus;
import dev.listwright.Fixtures;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.CellValue;
import dev.listwright.list.ListFile;
import dev.listwright.list.NamedView;
import dev.listwright.list.ViewSettings;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFileTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/formats/design-1.listwright");

    @TempDir
    private Path folder;

    @Test
    void opensFormatVersion1Whole() throws InputException, IOException {
        Design design = DesignFile.open(VERSION_1).design();

        assertThat(design.formatters().values())
                .containsExactly(
                        "{\n  \"elmType\": \"div\",   \"txtContent\": \"@currentField.displayValue\"\n}\n",
                        "=[$Stage] == 'Sent'",
                        "{ \"half typed\n");
        assertThat(design.viewAt(Instant.MAX)
                        .display(
                                design.list().rows().get(0),
                                design.list().columns().get(1)))
                .isEqualTo("18.3.2026");
        assertThat(design.siteFolder())
                .isEqualTo(VERSION_1.resolveSibling("pictures").toAbsolutePath());
        String original = Files.readString(VERSION_1);
        int context = original.indexOf(",\n  \"context\"");
        assertThat(JsonPrinter.print(new ListFile(design.list(), design.view()).toData()))
                .isEqualTo(original.substring(0, context) + "\n}\n");
        assertThat(DesignFormat.write(design, VERSION_1.getParent()).replaceAll("\n *\"view\": \".*", ""))
                .endsWith(original.substring(context));
        assertThat(design.views().all())
                .extracting(NamedView::settings)
                .extracting(ViewSettings::groupBy)
                .containsOnly(List.of("Stage"));
    }

    @Test
    void halfAnEmojiSurvivesInAValueAndDoesNoHarmInAKey() throws InputException {
        Design design = Design.of(
                Fixtures.listFile(
                        "{`fields`: [{`name`: `P`, `type`: `person`}], `rows`: [{`P`: {`title`: `a\uD83D`, `b\uD83D`: `c`}}]}"));

        Design opened = DesignFile.open(DesignFile.saveDesign(design, folder.resolve("a.listwright"))
                        .path())
                .design();

        assertThat(((CellValue.Entity) opened.list().rows().get(0).get("P")).text("title"))
                .isEqualTo("a\uD83D");
    }

    @Test
    void refusesANewerFormat() throws IOException {
        Path newer = Files.writeString(
                folder.resolve("a.listwright"),
                Files.readString(VERSION_1).replace("\"version\": 1", "\"version\": 3"));

        assertThatThrownBy(() -> DesignFile.open(newer))
                .hasMessageContaining("format version 3")
                .hasMessageContaining("newer Listwright");
    }

    @Test
    void everyCorpusFormatterIsSavedByteForByteAndSurvivesInADesign() throws IOException, InputException {
        for (Corpus.Sample sample : Corpus.samples()) {
            Path copy = Files.write(folder.resolve("sample.json"), Files.readAllBytes(sample.file()));
            DesignFile opened = DesignFile.open(copy);
            Files.delete(copy);
            opened.saveFormatter(opened.content().text());

            assertThat(copy).as(sample.name()).hasSameBinaryContentAs(sample.file());
            assertThat(DesignFormat.read(DesignFormat.write(opened.design(), folder), folder))
                    .as(sample.name())
                    .isEqualTo(opened.design());
        }
    }

    @Test
    void aPlainFileChangesOnlyWhereItWasEdited() throws IOException, InputException {
        Path path = Files.writeString(folder.resolve("a.json"), "\uFEFF{\r\n\t\"elmType\": \"div\" // note\r\n}");
        DesignFile opened = DesignFile.open(path);

        opened.saveFormatter(opened.content().text().replace("div", "span"));

        assertThat(path)
                .usingCharset(UTF_8)
                .hasBinaryContent("\uFEFF{\r\n\t\"elmType\": \"span\" // note\r\n}".getBytes(UTF_8));
    }

    @Test
    void keysThatAnotherProgramAddedSurviveASave() throws IOException, InputException {
        Path path = Files.writeString(
                folder.resolve("a.listwright"),
                Fixtures.json("{`fields`: [], `rows`: [], `owner`: {`team`: [`Sales`, 2]}}"));
        DesignFile opened = DesignFile.open(path);

        opened.save(opened.design().withList(opened.design().list().withTitle("Mine")));

        assertThat(path).content().contains("Mine", Fixtures.json("`owner`: {`team`: [`Sales`, 2]}"));
    }

    @Test
    void noticesAChangeByAnotherProgram() throws IOException, InputException {
        DesignFile saved = DesignFile.saveDesign(StarterTemplates.welcome(), folder.resolve("a.listwright"));
        assertThat(saved.outsideChange()).isEmpty();

        Files.writeString(saved.path(), Files.readString(saved.path()).replace("Project tasks", "Theirs"));

        assertThat(((OutsideChange.Edited) saved.outsideChange().orElseThrow())
                        .file()
                        .design()
                        .list()
                        .title())
                .isEqualTo("Theirs");
    }

    /** The child may write only a few kilobytes, as on a disk that fills up. */
    @Test
    void aSaveThatFailsHalfwayLeavesTheOldFileWhole() throws IOException, InterruptedException {
        assumeFalse(OS.WINDOWS.isCurrentOs(), "A Unix shell sets the size limit");
        Path path = Files.writeString(folder.resolve("a.listwright"), "the old design");
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", "ulimit -f 4; exec \"$@\"", "sh"));
        command.addAll(child("save", path));

        Process child = new ProcessBuilder(command).start();

        assertThat(child.inputReader().readLine()).startsWith("refused");
        assertThat(child.waitFor()).isZero();
        assertThat(path).hasContent("the old design");
        assertThat(folder.toFile().list()).containsExactly("a.listwright");
    }

    @Test
    void workComesBackFromAKilledProcessButNotFromALivingOne()
            throws IOException, InterruptedException, InputException {
        Process killed = new ProcessBuilder(child("Lost work", folder)).start();
        Process living = new ProcessBuilder(child("Other window", folder)).start();
        try {
            assertThat(List.of(
                            killed.inputReader().readLine(),
                            living.inputReader().readLine()))
                    .containsOnly("kept");
            killed.destroyForcibly().waitFor();

            try (RecoveryDrafts first = RecoveryDrafts.startAll(folder, null).get(0)) {
                assertThat(first.draft().orElseThrow().design()).isEqualTo(titled("Lost work"));
                first.discard();
            }
            try (RecoveryDrafts second = RecoveryDrafts.startAll(folder, null).get(0)) {
                assertThat(second.draft()).isEmpty();
            }
        } finally {
            killed.destroyForcibly();
            living.destroyForcibly().waitFor();
        }
    }

    @Test
    void aDraftOfTheFirstReleaseComesBackWhenItsFileIsOpened() throws IOException, InputException {
        Path file = Files.copy(VERSION_1, folder.resolve("tasks.listwright"));
        Path recovery = Files.createDirectory(folder.resolve("recovery"));
        Files.writeString(
                recovery.resolve("1-1-a.listwright"), Files.readString(file).replace("half typed", "more typed"));
        Files.writeString(recovery.resolve("1-1-a.origin"), file.toString());

        try (RecoveryDrafts other =
                RecoveryDrafts.startAll(recovery, folder.resolve("other.json")).get(0)) {
            assertThat(other.draft()).isEmpty();
        }
        try (RecoveryDrafts own = RecoveryDrafts.startAll(recovery, file).get(0)) {
            assertThat(own.draft().orElseThrow().path()).contains(file);
            assertThat(own.draft().orElseThrow().design().formatters()).containsValue("{ \"more typed\n");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11, AppData/Roaming/Listwright",
        "Mac OS X, Library/Application Support/Listwright",
        "Linux, .config/listwright"
    })
    void keepsSettingsInThePlatformsPlace(String system, String place) {
        assertThat(SettingsFile.usualFolder(system, Map.of(), folder)).isEqualTo(folder.resolve(place));
    }

    @Test
    void twoWindowsDoNotOverwriteEachOthersSettings() throws InputException {
        SettingsFile first = new SettingsFile(folder);
        SettingsFile second = new SettingsFile(folder);
        first.addRecent(Path.of("a"));
        second.addRecent(Path.of("ü"));
        first.put(Map.of("dark", "true"));

        assertThat(new SettingsFile(folder).recentFiles()).containsExactly("ü", "a");
        assertThat(new SettingsFile(folder).get("dark")).contains("true");
    }

    private static Design titled(String title) {
        return StarterTemplates.welcome()
                .withList(StarterTemplates.welcome().list().withTitle(title));
    }

    private static List<String> child(String task, Path path) {
        return Fixtures.javaCommand(Child.class, "-XX:-UsePerfData", task, path.toString());
    }

    /** Another window: it saves, or keeps a draft and waits to be killed. */
    static final class Child {
        private Child() {}

        public static void main(String[] args) throws IOException {
            try {
                if (args[0].equals("save")) {
                    DesignFile.saveDesign(StarterTemplates.welcome(), Path.of(args[1]));
                    return;
                }
                try (RecoveryDrafts recovery = RecoveryDrafts.startAll(Path.of(args[1]), Path.of("unrelated.json"))
                        .get(0)) {
                    recovery.keep(new RecoveryDrafts.Draft(titled(args[0]), null));
                    System.out.println("kept");
                    System.in.readAllBytes();
                }
            } catch (InputException e) {
                System.out.println("refused: " + e.reason());
            }
        }
    }
}
