package dev.listwright.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.framework.Frameworks;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the styles from the bundled tables with those from the sheets that Tailwind itself generated for the same classes. */
class TailwindTest {
    private static final Path FOLDER = Path.of("src/test/resources/tailwind");
    /** These show what a class that only sets a variable, such as ring-red-500, does. */
    private static final String COMPANIONS =
            "ring-2 ring-offset-2 shadow-lg bg-gradient-to-r from-red-500 to-blue-500 border";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | <link rel=stylesheet href=https://unpkg.com/tailwindcss@^2/dist/tailwind.min.css>
            3 | <script src=https://cdn.tailwindcss.com></script><script>CONFIG</script>
            4 | <script src=https://unpkg.com/@tailwindcss/browser@4></script><style type=text/tailwindcss>THEME</style>
            """)
    void utilitiesGiveWhatTailwindGenerates(int version, String tags) throws Exception {
        List<String> classes =
                unpacked("classes-" + version + ".txt.gz").lines().toList();
        String body = Stream.concat(Stream.of(""), classes.stream())
                .map(names -> "<div data-state=on class=\"%s\"><b>a</b><b>b</b></div><div class=\"%s %s\"></div>"
                        .formatted(names, names, setsOnlyColour(names) ? COMPANIONS : ""))
                .collect(joining());

        List<String> expected = styles("<style>" + unpacked("generated-" + version + ".css.gz") + "</style>", body);
        List<String> actual = styles(
                tags.replace("CONFIG", Files.readString(FOLDER.resolve("config.js")))
                        .replace("THEME", Files.readString(FOLDER.resolve("theme.css"))),
                body);

        assertThat(IntStream.range(0, classes.size())
                        .filter(index -> !actual.get(index + 1).equals(expected.get(index + 1)))
                        .mapToObj(index ->
                                classes.get(index) + difference(actual.get(index + 1), expected.get(index + 1))))
                .isEmpty();
        assertThat(expected.stream().distinct().count())
                .as("classes with an effect of their own")
                .isGreaterThan(500);
    }

    private static boolean setsOnlyColour(String names) {
        return names.matches("(ring|ring-offset|shadow|via)-[a-z]+-\\d+");
    }

    private static String difference(String actual, String expected) {
        Set<String> own = Set.copyOf(List.of(actual.split(";")));
        Set<String> real = Set.copyOf(List.of(expected.split(";")));
        return " has " + own.stream().filter(style -> !real.contains(style)).toList() + " for "
                + real.stream().filter(style -> !own.contains(style)).toList();
    }

    /** For each class attribute, all the styles of the elements that have it, and of their content. */
    private static List<String> styles(String head, String body) throws InputException {
        Mockup mockup = Mockup.of("<!DOCTYPE html>" + head + "<body>" + body);
        ConversionNotes notes = new ConversionNotes();
        Document document = head.startsWith("<style") ? mockup.parse() : Frameworks.parse(mockup, notes);
        Cascade cascade = new Cascade(mockup, document, notes);
        ComputedStyle page =
                cascade.styleOf(document.body(), cascade.styleOf(document.child(0), ComputedStyle.initial()));
        List<String> each = document.body().children().stream()
                .map(element -> described(element, page, cascade))
                .toList();
        return IntStream.range(0, each.size() / 2)
                .mapToObj(pair -> each.get(pair * 2) + each.get(pair * 2 + 1))
                .toList();
    }

    private static String described(Element element, ComputedStyle parent, Cascade cascade) {
        ComputedStyle style = cascade.styleOf(element, parent);
        return Stream.concat(
                                Stream.of(style),
                                Stream.of("before", "after", "placeholder")
                                        .flatMap(pseudo -> cascade.styleOf(element, pseudo, style).stream()))
                        .flatMap(own -> own.names().stream().sorted().map(name -> name + ": " + own.get(name) + ";"))
                        .collect(joining())
                + element.children().stream()
                        .map(child -> described(child, style, cascade))
                        .collect(joining());
    }

    private static String unpacked(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve(name)))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
