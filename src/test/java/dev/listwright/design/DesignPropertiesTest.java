package dev.listwright.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Damage;
import dev.listwright.Fixtures;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.CellInput;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.Context;
import dev.listwright.list.MockList;
import dev.listwright.list.NumberStyle;
import dev.listwright.list.Regional;
import dev.listwright.list.Row;
import dev.listwright.list.Total;
import dev.listwright.list.ViewFilter;
import dev.listwright.list.ViewSettings;
import dev.listwright.look.Look;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DesignPropertiesTest {
    private static final Path FOLDER = Path.of("target").toAbsolutePath();
    private static final List<String> PIECES = List.of(
            "a", "Zoë", " ", "\n", "\t", "\"", "\\", "'", "{", "}", "[]", ",", ";", "<b>", "=", "//", "😀", "\uD83D",
            "\u2028", "\u0001", "1", "null");
    private static final List<String> VALUES = List.of(
            "",
            "12",
            "-0.125",
            "1e21",
            "Yes",
            "2026-03-20",
            "2026-03-20 14:05",
            "today + 3",
            "Ana Reyes",
            "ana@contoso.com; Bo",
            "https://contoso.com, Home",
            "Approved",
            "7;#Oslo");
    private static final List<String> FORMATTERS = Samples.all().stream()
            .flatMap(sample -> sample.design().formatters().values().stream())
            .toList();

    @Property(tries = 400, seed = "1")
    void aDesignSurvivesSaveAndOpen(@ForAll long seed) throws InputException, IOException {
        Design design = design(new Random(seed));
        Path file = Files.createTempFile("generated", DesignFormat.EXTENSION);
        try {
            DesignFile.saveDesign(design, file);

            Design opened = DesignFile.open(file).design();
            assertThat(opened.list()).isEqualTo(design.list());
            assertThat(opened.context()).isEqualTo(design.context());
            assertThat(opened.formatters()).containsExactlyEntriesOf(design.formatters());
            assertThat(opened.teaching()).isEqualTo(design.teaching());
            assertThat(opened).isEqualTo(design);
        } finally {
            Files.delete(file);
        }
    }

    @Property(tries = 400, seed = "2")
    void undoingEverythingRestoresTheDesignAndRedoingTheEdits(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        Design start = design(random);
        UndoHistory history = new UndoHistory(start);
        for (int edits = 1 + random.nextInt(20); edits > 0; edits--) {
            edit(history, random);
        }
        repeat(history::redo);
        Design end = history.design();

        repeat(history::undo);
        assertThat(history.design()).isEqualTo(start);
        repeat(history::redo);
        assertThat(history.design()).isEqualTo(end);
    }

    private static void repeat(Supplier<Optional<UndoHistory.Step>> move) {
        Stream.generate(move).takeWhile(Optional::isPresent).forEach(step -> {});
    }

    private static void edit(UndoHistory history, Random random) {
        Slot slot = slot(history.design().list(), random);
        String text = history.design().textOf(slot);
        switch (random.nextInt(7)) {
            case 0 -> history.undo();
            case 1 -> history.redo();
            case 2 -> history.change("Remove", history.design().withFormatter(slot, null));
            case 3 ->
                history.change(
                        "Rename",
                        history.design().withList(history.design().list().withTitle(text(random))));
            case 4 -> history.changeText("Replace", slot, formatter(random));
            default -> {
                StringBuilder typed = new StringBuilder(text);
                int caret = random.nextInt(text.length() + 1);
                for (int keys = 0; keys < 6; keys++) {
                    char key = pick(List.of('a', 'a', 'b', ' ', '\n', '\b'), random);
                    if (key != '\b') {
                        typed.insert(caret++, key);
                    } else if (caret > 0) {
                        typed.deleteCharAt(--caret);
                    }
                    history.type(slot, typed.toString());
                }
            }
        }
    }

    private static Design design(Random random) throws InputException {
        MockList list = list(random);
        String column = pick(list.columnNames(), random);
        ViewSettings view = new ViewSettings(
                Set.copyOf(some(random, () -> column)),
                some(random, () -> new ViewSettings.Sort(column, random.nextBoolean())),
                random.nextBoolean() ? List.of(column) : List.of(),
                Map.of(column, pick(List.of(Total.values()), random)),
                random.nextBoolean(),
                random.nextBoolean(),
                Map.of(column, pick(List.of(ViewSettings.FIT, 30, 245), random)),
                random.nextBoolean() ? List.of("Editor", column) : List.of(),
                new ViewFilter.Group(
                        random.nextBoolean(),
                        some(
                                random,
                                () -> new ViewFilter.Condition(
                                        column,
                                        pick(List.of(ViewFilter.Test.values()), random),
                                        pick(List.of("", "[Me]", "a\"b"), random)))));
        List<ZoneId> zones = List.of(ZoneId.of("UTC"), ZoneId.of("Europe/Paris"), ZoneId.of("Asia/Kathmandu"));
        Context context = Fixtures.CONTEXT
                .withMe(pick(List.of("ana@contoso.com", "o'neil@contoso.com"), random))
                .withRegional(Regional.of(pick(List.of("en-US", "de-DE", "ja-JP"), random)))
                .withZones(pick(zones, random), pick(zones, random));
        return Design.of(list, view)
                .withContext(context)
                .withClock(random.nextBoolean() ? Instant.ofEpochMilli(random.nextLong(4_000_000_000_000L)) : null)
                .withTheme(pick(Theme.STANDARD, random))
                .withLook(pick(List.of(Look.values()), random))
                .withSiteFolder(random.nextBoolean() ? FOLDER.resolve("site pictures") : null)
                .withFormatters(formatters(list, random))
                .withTeaching(new TeachingNotes(
                        text(random),
                        some(random, () -> text(random)),
                        some(
                                random,
                                () -> new TeachingNotes.Step(text(random), text(random), formatters(list, random)))));
    }

    private static MockList list(Random random) {
        MockList list = MockList.EMPTY.withTitle(text(random));
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            ColumnType type = pick(List.of(ColumnType.values()), random);
            list = list.addColumn(Column.of(list.freeName(Column.internalName("C" + text(random))), type)
                    .withDisplayName("D" + text(random))
                    .withRichText(random.nextBoolean())
                    .withNumbers(NumberStyle.PLAIN.withSeparator(random.nextBoolean()))
                    .withChoices(type.hasChoices() ? some(random, () -> text(random)) : List.of()));
        }
        CellInput input = new CellInput(list, Regional.US);
        list = list.insertRows(0, some(random, Map::of));
        for (Row row : list.rows()) {
            for (Column column : list.columns()) {
                list = list.withCell(
                        row.id(),
                        column.name(),
                        input.parse(column, random.nextBoolean() ? pick(VALUES, random) : text(random)));
            }
        }
        return list.withoutRows(Set.of(random.nextInt(5)));
    }

    private static Map<Slot, String> formatters(MockList list, Random random) {
        Map<Slot, String> formatters = new LinkedHashMap<>();
        some(random, () -> slot(list, random)).forEach(slot -> formatters.put(slot, formatter(random)));
        return formatters;
    }

    private static Slot slot(MockList list, Random random) {
        return new Slot(
                pick(List.of(FormatterKind.COLUMN, FormatterKind.CONDITION, FormatterKind.GALLERY), random),
                pick(list.columnNames(), random));
    }

    private static String formatter(Random random) {
        String whole = pick(FORMATTERS, random);
        // Half a character in a nested formatter comes back as its escape: the same value, but another text.
        return pick(List.of(whole, Damage.to(whole, "\"{}, \n\t", random), text(random)), random)
                .replaceAll("\\p{Cs}", "");
    }

    private static String text(Random random) {
        return String.join("", some(random, () -> pick(PIECES, random)));
    }

    private static <T> List<T> some(Random random, Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(4)).toList();
    }

    private static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
