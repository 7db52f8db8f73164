package dev.listwright.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    private static final Path FOLDER = Path.of("samples");
    private static final List<Sample> ALL = Samples.all();

    static Stream<String> names() {
        return ALL.stream().map(Sample::name);
    }

    /** Lint's errors and warnings, and the rows that fail to draw. */
    static List<String> faults(Design design) {
        Sheet sheet = new Sheet(design.viewAt(Fixtures.CONTEXT.now()), design.readFormatters());
        return sheet.formatters().all().stream()
                .flatMap(formatter -> Stream.concat(
                        Linter.DEFAULT.check(formatter, sheet).stream()
                                .map(Finding::problem)
                                .filter(problem -> problem.severity() != Severity.HINT),
                        Trial.run(sheet, formatter, sheet.rows()).stream()
                                .map(fault -> fault.failure().problem())))
                .map(Problem::message)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasNoWarningsOrFailedRowsInAnyStep(String name) {
        Design design = Samples.named(name).design();
        assertThat(faults(design)).isEmpty();
        design.teaching()
                .steps()
                .forEach(step -> assertThat(faults(design.withFormatters(step.formatters())))
                        .as(step.title())
                        .isEmpty());
    }

    @ParameterizedTest
    @MethodSource("names")
    void isExplainedAndShowsABlank(String name) {
        Design design = Samples.named(name).design();
        assertThat(design.teaching().about()).isNotBlank();
        assertThat(design.teaching().tags()).isNotEmpty();
        assertThat(design.list().rows())
                .anyMatch(row -> row.cells().size() < design.list().columns().size());
    }

    @ParameterizedTest
    @MethodSource("names")
    void worksOnAListWithOtherNames(String name) throws InputException {
        Design sample = Samples.named(name).design();
        Design mine = sample.withFormatters(Map.of());
        for (Column column : sample.list().columns()) {
            mine = mine.replaceColumn(column, column.withName("My" + column.name()));
        }
        SampleMapping adaptation = new SampleMapping(sample, mine);
        Design applied = adaptation.apply(adaptation.guess());
        assertThat(applied.list()).isEqualTo(mine.list());
        assertThat(applied.formatters())
                .hasSameSizeAs(sample.formatters())
                .containsKey(adaptation.leadingSlot(adaptation.guess()));
        assertThat(faults(applied)).isEmpty();
    }

    @Test
    void everyFilterOfTheGalleryFindsSomething() {
        List<Sample> samples = ALL.stream().filter(sample -> !sample.isLesson()).toList();
        assertThat(samples).hasSizeGreaterThanOrEqualTo(36);
        assertThat(samples).flatMap(Sample::kinds).contains(FormatterKind.values());
        assertThat(samples).flatMap(Sample::columnTypes).contains(ColumnType.values());
    }

    @Test
    void lessonsOpenAtTheirFirstStepAndEachStepChangesSomething() {
        assertThat(ALL).filteredOn(Sample::isLesson).hasSize(4).allSatisfy(lesson -> {
            List<TeachingNotes.Step> steps = lesson.design().teaching().steps();
            assertThat(lesson.design().formatters()).isEqualTo(steps.get(0).formatters());
            assertThat(steps)
                    .hasSizeBetween(5, 7)
                    .extracting(TeachingNotes.Step::formatters)
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void theIndexAndTheThumbnailsAreComplete() throws IOException {
        assertThat(files(DesignFormat.EXTENSION))
                .containsExactlyInAnyOrderElementsOf(names().map(name -> FOLDER.resolve(name + DesignFormat.EXTENSION))
                        .toList());
        assertThat(files(".png"))
                .containsExactlyInAnyOrderElementsOf(ALL.stream()
                        .map(sample -> Path.of(sample.thumbnail().name()))
                        .toList());
        assertThat(ALL)
                .allSatisfy(sample -> assertThat(sample.thumbnail().bytes().length)
                        .as(sample.name())
                        .isBetween(1_000, 25_000));
    }

    @Test
    void aSearchNeedsEveryWordInAnyCase() {
        assertThat(ALL)
                .filteredOn(sample -> sample.mentions(" svg  DONUT"))
                .extracting(Sample::name)
                .containsExactly("donut-chart");
        assertThat(ALL)
                .filteredOn(sample -> sample.mentions("flow button"))
                .extracting(Sample::name)
                .containsExactly("flow-button");
        assertThat(Samples.named("facepile").mentions("flow")).isFalse();
        assertThat(Samples.named("deals-gallery").mentions("reference")).isTrue();
    }

    private static List<Path> files(String extension) throws IOException {
        try (Stream<Path> paths = Files.walk(FOLDER)) {
            return paths.filter(path -> path.toString().endsWith(extension)).toList();
        }
    }
}
