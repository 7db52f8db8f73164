package dev.listwright.ui.formula;

import dev.listwright.assist.completion.Completer;
import dev.listwright.assist.explain.EvaluationStep;
import dev.listwright.assist.explain.ScopeFinder;
import dev.listwright.assist.explain.ValueDescription;
import dev.listwright.assist.refactor.FormulaLayout;
import dev.listwright.assist.syntax.ExpressionSyntax;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Slot;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.text.Excerpt;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.ui.code.CodeEditor;
import dev.listwright.ui.code.EditorOptions;
import dev.listwright.ui.code.HoverHelp;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.model.Workspace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.WindowEvent;
import org.fxmisc.richtext.util.UndoUtils;

/** Edits one formula over several lines, with completion and its result for every row. It is written back as one line. */
public final class ExpressionDialog {
    private static final int MAX_ROWS = 1_000;

    private final Workspace workspace;
    private final Slot slot;
    private final int offset;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("formula", Duration.ofMillis(60));
    private final CodeEditor editor = new CodeEditor("Formula", this::evaluate);
    private final TableView<HoverHelp.Reading> results = Controls.styled(new TableView<>(), "dense", "formula-results");
    private final Label verdict = Controls.label("", "formula-verdict");

    private record Outcome(List<Problem> problems, List<HoverHelp.Reading> readings) {}

    private ExpressionDialog(Workspace workspace, Slot slot, int offset) {
        this.workspace = workspace;
        this.slot = slot;
        this.offset = offset;
    }

    /** Edits the evaluated value at that range of a formatter, as one undo step. An operator object stays one. */
    public static void open(Workspace workspace, Dialogs dialogs, Slot slot, Range value) {
        String text = workspace.design().textOf(slot);
        Formatter formatter = workspace.formatter(slot).orElseGet(() -> Formatter.read(slot, text));
        formatter.properties().stream()
                .filter(property -> property.source().range().contains(value)
                        || (property.keyRange().length() > 0
                                && property.keyRange().contains(value))
                        || slot.kind() == FormatterKind.CONDITION)
                .filter(property -> property.role() != Property.Role.LOOP
                        && property.role() != Property.Role.COLUMN
                        && !(property.value() instanceof Expression.Broken)
                        && !(property.source() instanceof Json.Arr))
                .findFirst()
                .ifPresentOrElse(
                        property -> open(
                                workspace,
                                dialogs,
                                slot,
                                property.source().range().start() + 1,
                                property.name(),
                                formulaOf(property),
                                formula -> workspace.editText(
                                        "Edit expression", slot, written(formatter, property, formula))),
                        () -> workspace
                                .message()
                                .set(
                                        formatter.isBroken()
                                                ? "Mend the JSON first."
                                                : "Put the caret in a value that may be an expression, such as txtContent or a style."));
    }

    /**
     * Edits any formula.
     *
     * @param offset a place in the formatter's text, which decides the loop variables and the values on offer
     * @param name what the formula is for
     * @param formula with its {@code =}
     * @param accepted is given the changed formula on one line, with its {@code =}
     */
    public static void open(
            Workspace workspace,
            Dialogs dialogs,
            Slot slot,
            int offset,
            String name,
            String formula,
            Consumer<String> accepted) {
        new ExpressionDialog(workspace, slot, offset).show(dialogs, name, formula.isBlank() ? "=" : formula, accepted);
    }

    private static String formulaOf(Property property) {
        return property.source()
                .scalar()
                .filter(text -> text.startsWith("="))
                .orElseGet(() -> "=" + ExpressionPrinter.formula(property.value()));
    }

    private static String written(Formatter formatter, Property property, String formula) {
        if (formatter.kind() == FormatterKind.CONDITION) {
            return formula;
        }
        String text = new JsonEdits(formatter.text())
                .replace(property.source(), formula)
                .applyTo(formatter.text());
        if (!(property.source() instanceof Json.Obj)) {
            return text;
        }
        Formatter changed = Formatter.read(formatter.slot(), text);
        return ExpressionSyntax.OPERATOR_OBJECTS.convert(
                changed,
                changed.properties().stream()
                        .filter(own -> own.keyRange().equals(property.keyRange()))
                        .toList());
    }

    private void show(Dialogs dialogs, String name, String formula, Consumer<String> accepted) {
        String spread = FormulaLayout.spread(formula);
        Completer completer = new Completer(
                        slot, workspace.listView(), workspace.design().theme())
                .forFormulaAt(workspace.design().textOf(slot), offset);
        editor.assist(() -> completer, this::readingAt);
        editor.follow(new EditorOptions(workspace.settings()));
        editor.area().setAccessibleHelp("Ctrl+Enter applies the formula, and Escape cancels.");
        editor.setTheme(workspace.design().theme());
        editor.showLongTextsInParts();
        editor.mirror(spread);
        editor.area().moveTo(spread.contains("\n") ? 1 : editor.area().getLength());
        editor.area().setUndoManager(UndoUtils.plainTextUndoManager(editor.area()));
        VBox content = content();
        dialogs.edit("Expression for " + name, content, "Apply", () -> {
            String text = editor.text();
            if (!text.equals(spread)) {
                accepted.accept(checked(text));
            }
        });
        content.getScene()
                .getRoot()
                .pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("dark"),
                        workspace.settings().dark().get());
        content.getScene().getWindow().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            worker.close();
            editor.close();
        });
        editor.keyboard()
                .bind(
                        "Shortcut+Enter",
                        () -> content.getScene().getRoot().lookupAll(".button").stream()
                                .filter(node -> node instanceof Button button && button.isDefaultButton())
                                .forEach(node -> ((Button) node).fire()));
        Platform.runLater(editor.area()::requestFocus);
        evaluate(spread);
    }

    private VBox content() {
        results.getColumns().add(column("Row", HoverHelp.Reading::scope, 250));
        results.getColumns().add(column("Result", reading -> reading.result().text(), 600));
        results.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        results.setAccessibleText("The result for each row");
        results.setPlaceholder(Controls.label("No results", "muted"));
        verdict.setWrapText(true);
        SplitPane split = new SplitPane(editor, results);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.55);
        VBox.setVgrow(split, Priority.ALWAYS);
        return Controls.styled(new VBox(split, verdict), "expression-editor", "wide");
    }

    private static TableColumn<HoverHelp.Reading, String> column(
            String title, Function<HoverHelp.Reading, String> text, int width) {
        TableColumn<HoverHelp.Reading, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setPrefWidth(width);
        return column;
    }

    private static Expression read(String text, List<Problem> problems) {
        return new ExpressionReader(problems)
                .formula(Excerpt.at(0, text), text.stripLeading().startsWith("=") ? text.indexOf('=') + 1 : 0);
    }

    private static String checked(String text) throws InputException {
        List<Problem> problems = new ArrayList<>();
        read(text, problems);
        for (Problem problem : problems) {
            if (problem.isError()) {
                throw new InputException(text, problem.range(), problem.message());
            }
        }
        String formula = FormulaLayout.join(text);
        return formula.startsWith("=") ? formula : "=" + formula;
    }

    private Optional<ScopeFinder> standpoint() {
        return workspace
                .snapshot()
                .flatMap(snapshot -> snapshot.typed()
                        .in(slot)
                        .map(formatter -> new ScopeFinder(
                                snapshot.sheet(),
                                formatter,
                                workspace.inspectedProperty().get())));
    }

    private Supplier<Optional<HoverHelp.Reading>> readingAt(int index) {
        String text = editor.text();
        Optional<ScopeFinder> standpoint = standpoint();
        return () -> EvaluationStep.partAt(read(text, new ArrayList<>()), index)
                .flatMap(part ->
                        standpoint.flatMap(own -> own.at(offset)).map(scope -> HoverHelp.Reading.of(part, scope)));
    }

    private void evaluate(String text) {
        Optional<ScopeFinder> standpoint = standpoint();
        worker.request(
                () -> {
                    List<Problem> problems = new ArrayList<>();
                    Expression expression = read(text, problems);
                    return new Outcome(
                            problems,
                            standpoint.filter(own -> problems.stream().noneMatch(Problem::isError)).stream()
                                    .flatMap(own -> own.everyAt(offset, MAX_ROWS).stream())
                                    .map(scope -> new HoverHelp.Reading(
                                            "", ScopeFinder.describe(scope), ValueDescription.of(expression, scope)))
                                    .toList());
                },
                outcome -> {
                    if (text.equals(editor.text())) {
                        report(outcome);
                    }
                });
    }

    private void report(Outcome outcome) {
        editor.setProblems(outcome.problems());
        results.getItems().setAll(outcome.readings());
        Optional<Problem> worst = outcome.problems().stream().min(Comparator.comparing(Problem::severity));
        verdict.setGraphic(worst.map(problem -> AppIcon.of(problem.severity()))
                .orElse(AppIcon.FINE)
                .node());
        verdict.setText(worst.map(Problem::message)
                .orElse("The formula is well formed. It will be written back as one line."
                        + (outcome.readings().size() == MAX_ROWS ? " The first 1,000 rows are shown." : "")));
    }
}
