package dev.listwright.exchange.outbound;

import dev.listwright.assist.syntax.ExpressionSyntax;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Property;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms in which formatters leave for SharePoint. */
public enum ExportFormat {
    JSON("JSON", "json"),
    MINIFIED("Minified JSON", "json"),
    AST("JSON for SharePoint 2019 (AST syntax)", "json"),
    POWERSHELL("PnP PowerShell script", "ps1"),
    M365("CLI for Microsoft 365 script", "sh");

    private final String label;
    private final String extension;

    ExportFormat(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    public static Optional<ExportFormat> withKey(String key) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(key))
                .findFirst();
    }

    public String label() {
        return label;
    }

    /** For a file's name, without the dot. */
    public String extension() {
        return extension;
    }

    /** Whether it can hold several formatters. */
    public boolean isScript() {
        return this == POWERSHELL || this == M365;
    }

    /**
     * The text. A script asks for the column of a formatter whose slot names none.
     *
     * @param formatters exactly one, unless this is a script
     * @param listTitle the list that a script changes unless told another; empty to make it ask
     * @throws InputException if a formatter is not JSON
     */
    public String write(Formatters formatters, String listTitle) throws InputException {
        if (formatters.all().isEmpty() || (formatters.all().size() > 1 && !isScript())) {
            throw new InputException(
                    formatters.all().isEmpty()
                            ? "There is no formatter to export."
                            : "Only a script can hold more than one formatter.");
        }
        Formatter first = formatters.all().get(0);
        return switch (this) {
            case JSON -> StrictJson.of(first);
            case MINIFIED -> StrictJson.minified(first);
            case AST -> StrictJson.forServer2019(first);
            case POWERSHELL -> DeploymentScript.POWERSHELL.write(formatters, listTitle);
            case M365 -> DeploymentScript.M365.write(formatters, listTitle);
        };
    }

    /** What will go wrong in SharePoint, placed in the formatter's own text: its errors, and for AST what 2019 lacks. */
    public List<Problem> obstacles(Formatter formatter, @Nullable Sheet sheet) {
        Stream<Problem> errors = Linter.DEFAULT.check(formatter, sheet).stream()
                .map(Finding::problem)
                .filter(Problem::isError);
        return (this == AST ? Stream.concat(errors, lackedBy2019(formatter)) : errors).toList();
    }

    /** Judged after conversion, so that the Excel syntax itself is not held against it. */
    private static Stream<Problem> lackedBy2019(Formatter formatter) {
        Formatter converted = Formatter.read(formatter.slot(), ExpressionSyntax.OPERATOR_OBJECTS.convert(formatter));
        return Linter.onlineOnly(converted).stream()
                .map(problem -> new Problem(
                        problem.severity(),
                        problem.rule(),
                        problem.message(),
                        placeIn(formatter, converted, problem.range())));
    }

    /** Conversion keeps the elements and their values in order, so the nth of one is the nth of the other. */
    private static Range placeIn(Formatter original, Formatter converted, Range range) {
        List<Property> properties = converted.properties();
        return IntStream.range(0, properties.size())
                .filter(index -> properties
                        .get(index)
                        .keyRange()
                        .union(properties.get(index).source().range())
                        .contains(range))
                .mapToObj(index -> original.properties().get(index).keyRange())
                .findFirst()
                .or(() -> converted
                        .elementAt(range.start())
                        .map(element -> original.elements().get(element.id()).range()))
                .orElse(Range.START);
    }
}
