package dev.listwright.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.convert.Conversion;
import dev.listwright.convert.ConvertOptions;
import dev.listwright.convert.MockupPage;
import dev.listwright.convert.source.Mockup;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.ListView;
import dev.listwright.look.Theme;
import dev.listwright.render.page.Pictures;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What strangers' files name must be within their own folder. Beside that folder lies the user's secret. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making links needs special rights")
class OutsideFilesTest {
    private static final String SECRET = "#123456";
    private static final String DRAWING = "<svg><rect width='9' height='9' fill='" + SECRET + "'/></svg>";
    private static final ListView VIEW = Design.empty().viewAt(Instant.EPOCH);

    @TempDir
    private Path home;

    private Path received;

    @BeforeEach
    void layOut() throws IOException {
        received = Files.createDirectory(home.resolve("received"));
        for (Path folder : List.of(home, Files.createDirectory(received.resolve("own")))) {
            Files.writeString(folder.resolve("a.svg"), DRAWING);
            Files.writeString(folder.resolve("a.css"), "p { color: " + SECRET + " }");
        }
        Files.createSymbolicLink(received.resolve("up"), home);
        Files.createSymbolicLink(received.resolve("link.svg"), home.resolve("a.svg"));
        Files.createSymbolicLink(received.resolve("link.css"), home.resolve("a.css"));
    }

    /** Whether the preview, the converter's drawing, its sheet, and the mockup's own view each got at the file. */
    private List<Boolean> reached(String name) throws InputException {
        Site site = new Site(Theme.DEFAULT, received, false);
        String picture = Base64.getEncoder().encodeToString(DRAWING.getBytes(UTF_8));
        Mockup drawing = new Mockup("<img src='" + name + ".svg'>", "", received);
        Mockup sheet = new Mockup(
                "<link rel=stylesheet href='" + name + ".css'><style>@import '" + name + ".css';</style><p>a",
                "",
                received);
        ConvertOptions options = ConvertOptions.of(FormatterKind.COLUMN);
        return List.of(
                new Pictures(site, VIEW).resolve(name + ".svg").contains(picture),
                Conversion.of(drawing, options).text().contains(SECRET),
                Conversion.of(sheet, options).text().contains(SECRET),
                MockupPage.of(drawing, VIEW, site).contains(picture),
                MockupPage.of(sheet, VIEW, site).contains(SECRET));
    }

    @Test
    void filesWithinTheFolderAreRead() throws InputException {
        assertThat(reached("own/../own/a")).containsOnly(true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../a",
                "own/../../a",
                "%2e%2e/a",
                "..%2fa",
                "%252e%252e/a",
                "..\\a",
                "up/a",
                "link",
                "HOME/a",
                "file://HOME/a",
                "file:HOME/a"
            })
    void noOthersAre(String name) throws InputException {
        assertThat(reached(name.replace("HOME", home.toString()))).containsOnly(false);
    }

    @Test
    void aSheetThatImportsItselfIsReadOnce() throws IOException, InputException {
        Files.writeString(
                received.resolve("self.css"), "@import 'self.css';".repeat(1_000) + "p { color: " + SECRET + " }");

        assertThat(MockupPage.of(
                        new Mockup("<link rel=stylesheet href=self.css><p>a", "", received), VIEW, Site.DEFAULT))
                .containsOnlyOnce(SECRET);
    }

    @ParameterizedTest
    @CsvSource({"., false", "own, false", "absent, false", ".., true", "up, true", "/, true"})
    void aDesignsSiteFolderIsForeignIfItLeadsOut(String name, boolean foreign) throws IOException, InputException {
        Path file = received.resolve("a.listwright");
        DesignFile before = DesignFile.saveDesign(Design.empty(), file);
        Files.writeString(file, Fixtures.json("{`fields`: [], `rows`: [], `site`: {`folder`: `" + name + "`}}"));

        assertThat(SiteFolder.foreign(DesignFile.open(file).design(), file).isPresent())
                .isEqualTo(foreign);
        assertThat(((OutsideChange.Edited) before.outsideChange().orElseThrow())
                                .file()
                                .design()
                                .siteFolder()
                        == null)
                .as("left out of a reload")
                .isEqualTo(foreign);
    }
}
