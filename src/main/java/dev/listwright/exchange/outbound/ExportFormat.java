package dev.listwright.exchange.outbound;

import dev.listwright.assist.syntax.ExpressionSyntax;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Property;
import dev.listwright.lint.Finding;
import dev.listwright.lint.Linter;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ValueShape;
import dev.listwright.render.Sheet;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms in which formatters leave for SharePoint. */
public enum ExportFormat {
    JSON("JSON", "json"),
    MINIFIED("Minified JSON", "json"),
    AST("JSON for SharePoint 2019 (AST syntax)", "json"),
    BROWSER("Script to run in the browser", "txt"),
    POWERSHELL("PnP PowerShell script", "ps1"),
    M365("CLI for Microsoft 365 script", "sh"),
    SITE_SCRIPT("Site script", "json"),
    PNP_TEMPLATE("PnP provisioning template", "xml");

    private static final int SITE_SCRIPT_LENGTH = 100_000;
    private static final int SITE_SCRIPT_ACTIONS = 300;

    private final String label;
    private final String extension;

    ExportFormat(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    public static Optional<ExportFormat> withKey(String key) {
        return Arrays.stream(values())
                .filter(format -> format.toString().equalsIgnoreCase(key))
                .findFirst();
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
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
        return this != JSON && this != MINIFIED && this != AST;
    }

    /** Whether it is of no use without a list. */
    public boolean describesList() {
        return this == SITE_SCRIPT || this == PNP_TEMPLATE;
    }

    /**
     * The text.
     *
     * @param deployment with exactly one formatter, unless this is a script
     * @throws InputException if a formatter is not JSON
     */
    public String write(Deployment deployment) throws InputException {
        List<Formatter> formatters = deployment.formatters();
        if (formatters.isEmpty() && (!isScript() || deployment.list().columns().isEmpty())) {
            throw new InputException("There is no formatter to export.");
        }
        if (formatters.size() > 1 && !isScript()) {
            throw new InputException("Only a script can hold more than one formatter.");
        }
        for (Formatter formatter : formatters) {
            formatter.document().require();
        }
        return switch (this) {
            case JSON -> StrictJson.of(formatters.get(0));
            case MINIFIED -> StrictJson.minified(formatters.get(0));
            case AST -> StrictJson.forServer2019(formatters.get(0));
            case BROWSER -> BrowserScripts.applying(deployment);
            case POWERSHELL -> new DeploymentScript(Shell.POWERSHELL, deployment).write();
            case M365 -> new DeploymentScript(Shell.BASH, deployment).write();
            case SITE_SCRIPT -> SiteScriptWriter.write(deployment);
            case PNP_TEMPLATE -> PnpTemplateWriter.write(deployment);
        };
    }

    /** What this form cannot carry of a deployment, given the text that it has written. */
    public List<String> omissions(Deployment deployment, String written) {
        List<String> notes = new ArrayList<>();
        BiConsumer<Boolean, String> note = (holds, text) -> notes.addAll(holds ? List.of(text) : List.of());
        note.accept(
                this == PNP_TEMPLATE
                        && deployment.formatters().stream()
                                .anyMatch(own -> own.kind().isForm() && own.kind() != FormatterKind.CONDITION),
                "A template has no place for the form's header, body and footer. Paste those, or use a script.");
        note.accept(
                this == SITE_SCRIPT
                        && deployment.namedViews().stream()
                                .anyMatch(view -> !view.settings().totals().isEmpty()),
                "A site script has no place for a view's totals.");
        note.accept(
                this == SITE_SCRIPT
                        && (written.length() > SITE_SCRIPT_LENGTH
                                || written.split("\"verb\": ").length > SITE_SCRIPT_ACTIONS + 1),
                "SharePoint refuses a site script of more than 100,000 characters or 300 actions, as this is.");
        List<String> unwritable = deployment.formatters().stream()
                .filter(own -> this == PNP_TEMPLATE || (this == SITE_SCRIPT && own.kind() == FormatterKind.CONDITION))
                .map(own -> own.slot().column())
                .filter(name -> !name.isEmpty()
                        && deployment.definedColumns().stream()
                                .noneMatch(own -> own.name().equals(name)))
                .toList();
        note.accept(
                !unwritable.isEmpty(),
                "The formatting of these fields cannot be held here: " + String.join(", ", unwritable) + ".");
        List<String> unbound = deployment.ownColumns().stream()
                .filter(column -> column.type().shape() == ValueShape.LOOKUP
                        || column.type() == ColumnType.METADATA
                        || column.type() == ColumnType.CALCULATED)
                .map(Column::displayName)
                .toList();
        note.accept(
                isScript() && !unbound.isEmpty(),
                "A design does not know the source list, term set or formula of " + String.join(", ", unbound)
                        + ". Where such a column is created, set that up in SharePoint.");
        return notes;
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
