package dev.listwright.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.listwright.Fixtures;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.ListFile;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaImportTest {
    private static String schema(String... fields) {
        return "ListSchema="
                + JsonPrinter.oneLine(Map.of("schemaXmlList", List.of(fields))).json();
    }

    private static final String SCHEMA = schema(
            "<Field Type='Text' Name='Title' DisplayName='Task' CustomFormatter='{&quot;elmType&quot;:&quot;div&quot;}'/>",
            "<Field Type='MultiChoice' Name='field_1' DisplayName='Tags'><CHOICES><CHOICE>R&amp;D</CHOICE><CHOICE>a;b</CHOICE></CHOICES></Field>",
            "<Field Type='Number' Name='field_2' DisplayName='Done' Percentage='TRUE' Decimals='1'/>",
            "<Field Type='DateTime' Format='DateOnly' Name='field_3' DisplayName='Due'/>",
            "<Field Type='User' Mult='TRUE' Name='field_4' DisplayName='Team'/>",
            "<Field Type='Currency' LCID='2057' Name='field_5' DisplayName='Cost'/>");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\r\nTask,Tags,Done,Due,Team,Site",
                "\"Title\",\"field_1\",\"field_2\",\"field_3\",\"field_4\",\"Site\""
            })
    void takesColumnsAndFormattersFromTheFields(String header) throws Exception {
        ListFile file = ListImport.read(
                        SCHEMA + header + "\n007,\"[\"\"R&D\"\",\"\"a;b\"\"]\",57%,2026-03-20T07:00:00Z,[],Oslo\n",
                        ImportOptions.DETECT)
                .settled();
        assertThat(file.list()).isEqualTo(Fixtures.listFile("""
                {`fields`: [{`name`: `Title`, `displayName`: `Task`, `type`: `text`},
                  {`name`: `field_1`, `displayName`: `Tags`, `type`: `multichoice`, `choices`: [`R&D`, `a;b`]},
                  {`name`: `field_2`, `displayName`: `Done`, `type`: `number`, `percent`: true, `decimals`: 1},
                  {`name`: `field_3`, `displayName`: `Due`, `type`: `date`}, {`name`: `field_4`, `displayName`: `Team`, `type`: `multiperson`},
                  {`name`: `Site`, `type`: `text`}, {`name`: `field_5`, `displayName`: `Cost`, `type`: `currency`, `currency`: `GBP`}],
                 `rows`: [{`Title`: `007`, `field_1`: [`R&D`, `a;b`], `field_2`: 0.57, `field_3`: `2026-03-20T07:00:00Z`, `Site`: `Oslo`}]}""").list());
        assertThat(file.formatters()).containsExactly(entry("Title", "{\n  \"elmType\": \"div\"\n}\n"));
    }

    @Test
    void readsNoExternalEntity(@TempDir Path folder) throws Exception {
        URI other = Files.writeString(folder.resolve("other.txt"), "elsewhere").toUri();
        String text = schema("<!DOCTYPE Field [<!ENTITY e SYSTEM '" + other
                        + "'>]><Field Name='A' Type='Choice'><CHOICE>&e;</CHOICE></Field>")
                + "\nA\nx";
        assertThatThrownBy(() -> ListImport.read(text, ImportOptions.DETECT))
                .hasMessageContaining("DOCTYPE")
                .hasMessageNotContaining("elsewhere");
    }

    @Test
    void namesADamagedSchema() {
        assertThatThrownBy(() -> ListImport.read("\"ListSchema={\"\"schemaXmlList\"\":[\nA\nx", ImportOptions.DETECT))
                .hasMessageContaining("ListSchema on line 1 is damaged");
    }
}
