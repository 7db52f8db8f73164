package dev.listwright.exchange.inbound;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.Fixtures;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.MockList;
import dev.listwright.list.NumberStyle;
import dev.listwright.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvImportTest {
    private static final String CLEAN = "Title,Price,Due\nCafé,1234.5,2026-03-20\nTea,7,2026-04-01\n";

    @TempDir
    Path folder;

    private static ImportedList read(String text) throws InputException {
        return ListImport.read(text, ImportOptions.DETECT);
    }

    private static MockList list(String text) throws InputException {
        return read(text).settled().list();
    }

    private ImportedList read(byte[] bytes, ImportOptions options) throws Exception {
        return ListImport.read(Files.write(folder.resolve("data.bin"), bytes), options);
    }

    @Test
    void readsACleanFile() throws Exception {
        assertThat(read(CLEAN).settled()).isEqualTo(Fixtures.listFile("""
                {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Price`, `type`: `number`}, {`name`: `Due`, `type`: `date`}],
                 `rows`: [{`Title`: `Café`, `Price`: 1234.5, `Due`: `2026-03-20`}, {`Title`: `Tea`, `Price`: 7, `Due`: `2026-04-01`}]}"""));
        assertThat(read(CLEAN).notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title;Price;Due\r\nCafé;1.234,50;20.03.2026\r\nTea;7,00;01.04.2026\r\n",
                "Title\tPrice\tDue\nCafé\t1,234.50\t3/20/2026\nTea\t7\t4/1/2026",
                "```csv\nTitle,Price,Due\nCafe\u0301,１２３４．５,２０２６-03-20\nTea,7,2026-04-01\n```\n",
                "sep=|\nTitle|Price|Due\nCafé|1 234,5|20/03/26\nTea|7|01/04/26\n",
                "Prices, spring\n\nTitle,Price,Due\n\nCafé,1234.5,20-Mar-2026\n,,\nTea,7,\"April 1st, 2026\"\n",
                "Exported,2026-01-01,\nTitle,Price,Due,\n Café , \"1'234.5\" ,20. März 2026,\nTea,+7,2026/4/1,\n",
                ",Title,Price,Due\n,Café,1.2345E+03,3/20/2026 12:00:00 AM\n,Title,Price,Due\n,Tea,7,4/1/2026 0:00\n"
            })
    void filesAsPeopleSaveThemGiveTheSameList(String text) throws Exception {
        assertThat(list(text)).isEqualTo(list(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsAnyUsualEncoding(String charset) throws Exception {
        assertThat(read(CLEAN.getBytes(charset), ImportOptions.DETECT).settled().list())
                .isEqualTo(list(CLEAN));
    }

    @Test
    void asksAboutAnotherCodePage() throws Exception {
        byte[] bytes = "Title\nПривет\n".getBytes("windows-1251");
        assertThatThrownBy(read(bytes, ImportOptions.DETECT)::settled).hasMessageContaining("--encoding windows-1251");
        assertThat(read(bytes, ImportOptions.DETECT.with(ImportSetting.ENCODING, "windows-1251"))
                        .settled()
                        .list())
                .isEqualTo(list("Title\nПривет"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Due~1/2/2026~3/4/2026           | DATES      | day-first | Due~2026-02-01~2026-04-03
            Due~13/2/2026~2/14/2026         | DATES      | day-first | Due~2026-02-13~2/14/2026
            A;B~x;1.234~y;2.500             | DECIMAL    | comma     | A,B~x,1234~y,2500
            A;B~x;1,234                     | DECIMAL    | point     | A,B~x,1234
            Tea,7~Café,8                    | HEADER_ROW | 0         | Column1,Column2~Tea,7~Café,8
            A;B,C~x;y,z                     | SEPARATOR  | comma     | "A;B",C~"x;y",z
            """)
    void asksWhereTheFileIsAmbiguous(String rows, ImportSetting setting, String answer, String meant) throws Exception {
        String text = rows.replace('~', '\n');
        assertThat(read(text).questions()).extracting(SettingChoice::setting).containsExactly(setting);
        assertThatThrownBy(read(text)::settled).hasMessageContaining(setting.option() + " " + answer);
        assertThat(ListImport.read(text, ImportOptions.DETECT.with(setting, answer))
                        .settled()
                        .list())
                .isEqualTo(ListImport.read(
                                meant.replace('~', '\n'), ImportOptions.DETECT.with(ImportSetting.DATES, "day-first"))
                        .settled()
                        .list());
    }

    @Test
    void readsBareDigitsAsDatesOnlyUnderSuchAHeading() throws Exception {
        assertThat(list("Due date,Paid to date\n46101,46101\n20260401,46102"))
                .isEqualTo(list("Due date,Paid to date\n2026-03-20,46101\n2026-04-01,46102"));
        assertThat(read("Due date\n46101").notes()).singleElement().asString().contains("46101", "2026-03-20");
    }

    @Test
    void oneColumnSettlesAnother() throws Exception {
        assertThat(list("A;B;C;D\n1/2/2026;25/2/2026;1.234;0,5"))
                .isEqualTo(list("A,B,C,D\n2026-02-01,2026-02-25,1234,0.5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEXT        | 007~12
            TEXT        | 12345678901234567~1
            TEXT        | 1.2.10~1.3.11
            TEXT        | TOP10~ALL1
            TEXT        | $5~€6
            NUMBER      | 1~n/a~3
            CURRENCY    | $1,234.50~($2)
            BOOLEAN     | Yes~FALSE
            DATETIME    | 2026-03-20~3/20/2026 2:05 PM
            CHOICE      | Open~Done~Open~Done
            MULTICHOICE | a; b~b~a
            MULTICHOICE | ["a"]~[]
            PERSON      | ana@contoso.com~Bo Li <bo@contoso.com>
            MULTIPERSON | ana@contoso.com; bo@contoso.com
            LOOKUP      | 4;#Paris
            MULTILOOKUP | Paris;#4;#Rome;#5
            HYPERLINK   | https://contoso.com/a, Home
            IMAGE       | {"fileName":"a.png"}
            LOCATION    | {"DisplayName":"Dock 4"}
            """)
    void detectsTypes(ColumnType type, String values) throws Exception {
        String text = Arrays.stream(values.split("~"))
                .map(value -> '"' + value.replace("\"", "\"\"") + '"')
                .collect(joining("\n", "Value\n", "\n"));
        assertThat(list(text).columns()).extracting(Column::type).containsExactly(type);
    }

    @Test
    void takesSettingsFromTheValues() throws Exception {
        MockList list = list("Done;Cost\n57%;-1.234,50 €\n");
        assertThat(list.columns())
                .extracting(Column::numbers)
                .containsExactly(NumberStyle.PERCENT, new NumberStyle(null, false, "EUR"));
        assertThat(list.rows().get(0).cells())
                .isEqualTo(Map.of("Done", new CellValue.Amount(0.57), "Cost", new CellValue.Amount(-1234.5)));
    }

    @Test
    void namesColumnsAsSharePointDoes() throws Exception {
        assertThat(list("title,Due Date,Note,Note,,Start_x0020_Day\na,b,c,d,5,f")
                        .columnNames())
                .containsExactly("Title", "Due_x0020_Date", "Note", "Note0", "Column5", "Start_x0020_Day");
    }

    @Test
    void aCorrectedTypeKeepsWhatDoesNotFit() throws Exception {
        ImportedList imported =
                ListImport.read("Zip code\n007\nnone", ImportOptions.DETECT.withType("zip code", ColumnType.BOOLEAN));
        assertThat(imported.settled().list().rows().get(0).get("Zip_x0020_code"))
                .isEqualTo(new CellValue.Misfit("007"));
        assertThat(imported.notes()).singleElement().asString().contains("row 2", "007", "1 more");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,B~x,"open~y,2      | Line 2 has a quoted value
            A,B~x,1~y,2,3~z,4    | Line 3 has 3 values
            ~ ~                  | no table
            <html><table>        | HTML
            {"elmType": "div"}   | has no "fields"
            """)
    void refusesWithTheCause(String rows, String cause) {
        assertThatThrownBy(() -> list(rows.replace('~', '\n'))).hasMessageContaining(cause);
    }

    @Test
    void holdsTheRowLimit() throws Exception {
        assertThat(list("Title\n" + "x\n".repeat(100_000)).rows()).hasSize(100_000);
        assertThatThrownBy(() -> list("Title\n" + "x\n".repeat(100_001))).hasMessageContaining("100,000 rows");
    }
}
