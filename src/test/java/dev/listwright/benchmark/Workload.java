package dev.listwright.benchmark;

import dev.listwright.Corpus;
import dev.listwright.design.Design;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.Row;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The designs that are measured. */
final class Workload {
    static final int USUAL_ROWS = 30;
    /** Each card has ten elements. */
    static final int USUAL_CARDS = 4;

    static final Slot ROW = Slot.of(FormatterKind.LIST);

    private Workload() {}

    static Design usual() {
        return tasks(USUAL_CARDS, USUAL_ROWS);
    }

    /** The example's tasks, each drawn as a stack of cards. */
    static Design tasks(int cards, int rows) {
        try {
            String card = Files.readString(Path.of("src/test/resources/benchmark/card.json"));
            String text = JsonPrinter.reformat(
                    "{\"rowFormatter\":{\"elmType\":\"div\",\"style\":{\"display\":\"block\"},\"children\":["
                            + String.join(",", Collections.nCopies(cards, card)) + "]}}");
            return withRows(StarterTemplates.welcome().withFormatters(Map.of(ROW, text)), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A formatter of the corpus, over its inferred rows. */
    static Design around(Corpus.Sample sample) {
        return withRows(
                Design.around(
                        sample.formatter().kind(),
                        sample.text(),
                        null,
                        sample.file().getFileName().toString()),
                USUAL_ROWS);
    }

    static Corpus.Sample sample(String name) throws IOException, InputException {
        return Corpus.samples().stream()
                .filter(any -> any.file().endsWith(name))
                .findFirst()
                .orElseThrow();
    }

    static boolean hasCorpus() {
        return Files.isDirectory(Corpus.FOLDER);
    }

    private static Design withRows(Design design, int count) {
        List<Row> own = design.list().rows();
        return design.withList(design.list()
                .withRows(IntStream.range(0, count)
                        .mapToObj(index ->
                                new Row(index + 1, own.get(index % own.size()).cells()))
                        .toList()));
    }
}
