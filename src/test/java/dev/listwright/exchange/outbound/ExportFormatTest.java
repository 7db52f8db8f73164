package dev.listwright.exchange.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonStrings;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ExportFormatTest {
    private static final String SCHEMA =
            "`$schema`: `https://developer.microsoft.com/json-schemas/sp/v2/column-formatting.schema.json`";
    private static final String AWKWARD = "it's ’@ $(echo x) `echo y` $HOME «column»";

    private static String write(ExportFormat format, Formatter... formatters) throws InputException {
        return format.write(deployment(formatters));
    }

    private static Deployment deployment(Formatter... formatters) {
        Design design = Design.of(MockList.EMPTY.withTitle(AWKWARD), ViewSettings.DEFAULT);
        for (Formatter formatter : formatters) {
            design = design.withFormatter(formatter.slot(), formatter.text());
        }
        return design.deploymentOf(List.of(formatters), Fixtures.CONTEXT.now());
    }

    @Test
    void addsTheSchemaAndChangesNothingElse() throws Exception {
        assertThat(write(ExportFormat.JSON, Fixtures.formatter("{\n\t`elmType` :`div`,/* why */\n\t`x`: 1.50,\n}")))
                .isEqualTo(Fixtures.json("{\n\t" + SCHEMA + ",\n\t`elmType` :`div`,\n\t`x`: 1.50\n}\n"));
    }

    @Test
    void correctsAWrongSchema() throws Exception {
        assertThat(write(
                        ExportFormat.MINIFIED,
                        Fixtures.formatter("{ `elmType`: `div`, `txtContent`: `a b`,\n `$schema`: `row` }")))
                .isEqualTo(Fixtures.json("{`elmType`:`div`,`txtContent`:`a b`," + SCHEMA.replace(": ", ":") + "}\n"));
    }

    @Test
    void refusesBrokenText() {
        for (ExportFormat format : ExportFormat.values()) {
            assertThatThrownBy(() -> write(format, Fixtures.formatter("{`elmType`")))
                    .isInstanceOf(InputException.class);
        }
    }

    @Test
    void writesOperatorObjectsUnderTheFirstSchema() throws Exception {
        assertThat(write(ExportFormat.AST, Fixtures.formatter("{`elmType`: `div`, `txtContent`: `=1+[$A]`}")))
                .contains("/v1/column", Fixtures.json("{`operator`: `+`, `operands`: [1, `[$A]`]}"));
    }

    @Test
    void namesWhat2019LacksAtItsPlaceInTheOriginal() {
        Formatter formatter = Fixtures.formatter(
                "{`elmType`: `div`, `style`: {`width`: `=1 + 2 + 'px'`}, `txtContent`: `=toUpperCase(@me)`}");
        assertThat(ExportFormat.AST.obstacles(formatter, null)).singleElement().satisfies(problem -> {
            assertThat(problem.message()).contains("toUpperCase");
            assertThat(problem.range().cutFrom(formatter.text())).isEqualTo("\"txtContent\"");
        });
    }

    @Test
    void powerShellQuotesNamesAndEscapesViews() throws Exception {
        assertThat(write(
                        ExportFormat.POWERSHELL,
                        Fixtures.formatter("O'Neil", "{`elmType`: `div`}"),
                        Fixtures.formatter("{`additionalRowClass`: `=if(1<2&&true,'’@','')`}")))
                .contains(
                        "$List = ([regex]::Unescape('it''s \\u2019@ $(echo x) `echo y` $HOME \\u00abcolumn\\u00bb')),",
                        "-Identity 'O''Neil'",
                        "=if(1\\u003c2\\u0026\\u0026true,'\\u2019@','')",
                        "-Identity $ListView");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theShellScriptHandsEverythingOverAsText(@TempDir Path folder) throws Exception {
        Formatter view = Formatter.read(
                Slot.of(FormatterKind.LIST),
                "{\"additionalRowClass\": " + JsonStrings.quote(AWKWARD + " <&\nJSON\n") + "}");
        String standIn = "m365() { printf '%s\\n' \"$@\" > arguments; cp \"$json\" sent; }\n";
        Files.writeString(folder.resolve("apply.sh"), standIn + write(ExportFormat.M365, view));
        assertThat(new ProcessBuilder("bash", "apply.sh", "site")
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("arguments")))
                .containsSequence("--webUrl", "site", "--listTitle", AWKWARD, "--title", "All Items");
        String sent = Files.readString(folder.resolve("sent"));
        assertThat(sent).doesNotContain("<", "&");
        assertThat(JsonDocument.read(sent).require().string("additionalRowClass"))
                .isEqualTo(view.settings().string("additionalRowClass"));
    }

    @Test
    void theHandoverListsWhatTheViewNeeds() throws Exception {
        Formatter row = Fixtures.formatter(
                "{`rowFormatter`: {`elmType`: `div`, `children`: [{`columnFormatterReference`: `[$Status]`},"
                        + "{`elmType`: `b`, `forEach`: `who in [$Team]`, `txtContent`: `=[$who.title] + [$ID] + @currentField`}]}}");
        PasteInstructions handover = PasteInstructions.of(
                row,
                Fixtures.sheet(
                        "{`fields`: [], `rows`: []}",
                        row,
                        Fixtures.formatter("Status", "{`elmType`: `div`, `txtContent`: `[$Due]`}")),
                "All Items");
        assertThat(handover.columns()).extracting(Column::name).containsExactly("Status", "Team", "Title", "Due");
        assertThat(handover.errors()).extracting(Problem::rule).contains("element-type");
        assertThat(handover.steps()).anyMatch(step -> step.contains("Format current view"));
    }
}
