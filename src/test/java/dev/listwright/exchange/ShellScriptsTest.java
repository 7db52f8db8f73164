package dev.listwright.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.listwright.Fixtures;
import dev.listwright.Programs;
import dev.listwright.design.Design;
import dev.listwright.design.ViewEdits;
import dev.listwright.exchange.outbound.ExportFormat;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The scripts in real PowerShell and Bash, on stand-ins for the cmdlets and the CLI. */
class ShellScriptsTest {
    private static final Path STAND_INS =
            Path.of("src/test/resources/stand-ins").toAbsolutePath();
    private static final String OTHER_PART =
            "\"footerJSONFormatter\" : {\"txtContent\": \"2026-03-01T10:00:00+02:00\", \"a\": [1.50, \"\\\"},\"]}";

    @TempDir
    private Path folder;

    private StandInSharePoint sharePoint;

    @BeforeEach
    void start() throws IOException {
        sharePoint = new StandInSharePoint();
    }

    @AfterEach
    void stop() {
        sharePoint.close();
    }

    /** @param options as PowerShell has them */
    private Programs.Result run(ExportFormat format, List<Design> designs, String... options) throws Exception {
        boolean isPowerShell = format == ExportFormat.POWERSHELL;
        StringBuilder all = new StringBuilder(
                isPowerShell
                        ? "$ErrorActionPreference = 'Stop'; . '" + STAND_INS.resolve("pnp.ps1") + "'\n"
                        : "set -e; m365() { '" + Programs.require("node") + "' '" + STAND_INS.resolve("m365.js")
                                + "' \"$@\"; }; export -f m365\n");
        String flags = String.join(" ", options);
        for (int index = 0; index < designs.size(); index++) {
            String name = index + "." + format.extension();
            Files.writeString(folder.resolve(name), RoundTrip.export(format, designs.get(index)));
            // A library's script has no rows to add.
            String own = designs.get(index).view().library() ? flags.replace("-AddRows", "") : flags;
            all.append(
                    isPowerShell
                            ? "./" + name + " -SiteUrl " + sharePoint.url() + " -ClientId app " + own + "\n"
                            : "bash " + name + " " + sharePoint.url() + " "
                                    + own.replace("-", "--")
                                            .replaceAll("(?<=[a-z])(?=[A-Z])", "-")
                                            .toLowerCase(Locale.ROOT)
                                    + "\n");
        }
        String main = "all." + format.extension();
        Files.writeString(folder.resolve(main), all);
        assumeTrue(isPowerShell || File.separatorChar == '/', "Bash is tried on Linux and macOS");
        ProcessBuilder process = isPowerShell
                ? new ProcessBuilder(Programs.require("pwsh"), "-NoProfile", "-NonInteractive", "-File", main)
                : new ProcessBuilder(Programs.require("bash"), main);
        process.environment().putAll(Map.of("POWERSHELL_TELEMETRY_OPTOUT", "1", "POWERSHELL_UPDATECHECK", "Off"));
        return Programs.run(process.directory(folder.toFile()));
    }

    private void runWell(ExportFormat format, List<Design> designs, String... options) throws Exception {
        Programs.Result result = run(format, designs, options);
        assertThat(result.status()).as(result.output()).isZero();
    }

    /** Each call of the CLI's stand-in starts Node, so Bash takes every sample only in a longer run. */
    @ParameterizedTest
    @EnumSource(names = {"POWERSHELL", "M365"})
    void everySampleIsSetUpOnAnEmptySiteAndComesBack(ExportFormat format) throws Exception {
        boolean takesAll = format == ExportFormat.POWERSHELL || Integer.getInteger("listwright.rounds", 1) > 1;
        List<Design> designs = RoundTrip.designs().stream()
                .limit(takesAll ? Long.MAX_VALUE : 1)
                .toList();

        runWell(format, designs, "-Create");

        for (Design design : designs) {
            RoundTrip.assertSame(
                    RoundTrip.read(sharePoint.describe(design.list().title())), design, format);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"POWERSHELL", "M365"})
    void aDryRunChangesNothingAndASecondRunAddsNothing(ExportFormat format) throws Exception {
        Design design = RoundTrip.awkward();
        design = new ViewEdits(new ViewEdits(new ViewEdits(design).remove(4)).remove(3)).remove(2);
        String title = design.list().title();

        assertThat(run(format, List.of(design), "-Create", "-AddRows", "-DryRun")
                        .output())
                .contains(
                        "Would create the list",
                        "Would create the column Stage",
                        "Would format the view Cards",
                        "Would add the row Ink");
        assertThat(sharePoint.writes).isEmpty();

        runWell(format, List.of(design), "-Create", "-AddRows");
        String once = sharePoint.describe(title);
        runWell(format, List.of(design), "-Create", "-AddRows");

        assertThat(StandInSharePoint.dataOf(sharePoint.describe(title))).isEqualTo(StandInSharePoint.dataOf(once));
        assertThat(sharePoint.lists.get(title).all("items"))
                .extracting(item -> item.get("Title"))
                .containsExactly(
                        "Pens", "Ink", "Glue", RoundTrip.AWKWARD, "Pens", "@src/test/resources/fixes.tsv", "007");
    }

    @Test
    void powerShellLeavesTheFormsOtherPartsAsTheyAre() throws Exception {
        Map<String, Object> type = sharePoint.createList("Orders", false).one("contenttypes", "Item");
        type.put("ClientFormCustomFormatter", "{\"headerJSONFormatter\": {\"elmType\": \"p\"}," + OTHER_PART + "}");
        String header = Fixtures.json("{`elmType`: `div`, `txtContent`: `2026-01-02T03:04:05.000Z`}");

        runWell(
                ExportFormat.POWERSHELL,
                List.of(Design.of(MockList.EMPTY.withTitle("Orders"), ViewSettings.DEFAULT)
                        .withFormatter(Slot.of(FormatterKind.FORM_HEADER), header)));

        assertThat(type)
                .containsEntry(
                        "ClientFormCustomFormatter", "{" + OTHER_PART + ",\"headerJSONFormatter\":" + header + "}");
    }

    @ParameterizedTest
    @EnumSource(names = {"POWERSHELL", "M365"})
    void nothingIsCreatedUnasked(ExportFormat format) throws Exception {
        Design design = RoundTrip.awkward();
        sharePoint.createList(design.list().title(), false);

        Programs.Result result = run(format, List.of(design));

        assertThat(result.status()).isNotZero();
        assertThat(result.output()).contains("Could not format the column Stage");
        assertThat(sharePoint.writes).noneMatch(path -> path.endsWith("add") || path.endsWith("createfieldasxml"));
    }
}
