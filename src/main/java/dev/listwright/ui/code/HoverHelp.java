package dev.listwright.ui.code;

import dev.listwright.assist.completion.Suggestion;
import dev.listwright.assist.explain.EvaluationStep;
import dev.listwright.assist.explain.ScopeFinder;
import dev.listwright.assist.explain.ValueDescription;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Scope;
import dev.listwright.text.Problem;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LatestOnlyWorker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;

/** The card under a resting pointer: the problems there, what the word means, and its value for the selected row. */
public final class HoverHelp implements AutoCloseable {
    private final CodeArea area;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("hover", Duration.ZERO);
    private final Popup popup = new Popup();
    private final VBox card = Controls.styled(new VBox(), "editor-popup", "hover-card");
    private int request;

    /** A part of an expression, and what it gives in a scope. */
    public record Reading(String source, String scope, ValueDescription result) {
        public static Reading of(Expression part, Scope scope) {
            return new Reading(
                    EvaluationStep.sourceOf(part), ScopeFinder.describe(scope), ValueDescription.of(part, scope));
        }
    }

    /** What there is to say about one character. */
    record Facts(List<Problem> problems, Optional<Suggestion> meaning, Optional<Reading> reading, boolean isUntaken) {}

    /** @param facts is asked on the UI thread, and what it gives is run on a worker */
    HoverHelp(CodeArea area, IntFunction<Supplier<Facts>> facts) {
        this.area = area;
        popup.getContent().add(card);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
        popup.setHideOnEscape(false);
        area.setMouseOverTextDelay(Duration.ofMillis(400));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            int own = ++request;
            Point2D pointer = event.getScreenPosition();
            worker.request(facts.apply(event.getCharacterIndex()), found -> {
                if (own == request) {
                    show(found, pointer);
                }
            });
        });
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hide());
        Stream.of(KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_EXITED, ScrollEvent.SCROLL)
                .forEach(type -> area.addEventFilter(type, event -> hide()));
    }

    private void show(Facts facts, Point2D pointer) {
        List<Node> sections = new ArrayList<>();
        facts.problems()
                .forEach(problem -> sections.add(new VBox(
                        Controls.row(AppIcon.of(problem.severity()).node(), Controls.label(problem.rule(), "muted")),
                        Controls.paragraph(problem.message()))));
        facts.meaning()
                .ifPresent(meaning ->
                        sections.add(new VBox(SuggestionCell.line(meaning), Controls.paragraph(meaning.help()))));
        facts.reading()
                .ifPresent(reading -> sections.add(new VBox(
                        Controls.label(reading.scope(), "muted"),
                        Controls.label(reading.source(), "monospace"),
                        Controls.paragraph(
                                "= " + reading.result().text(),
                                "monospace",
                                reading.result().state() == ValueDescription.State.FAILED ? "refusal" : "reading"))));
        if (facts.isUntaken()) {
            sections.add(new VBox(Controls.paragraph("No row of the list takes this branch.", "muted")));
        }
        card.getChildren().setAll(sections);
        if (!sections.isEmpty() && area.getScene() != null) {
            popup.show(area, pointer.getX() + 4, pointer.getY() + 18);
        }
    }

    private void hide() {
        request++;
        popup.hide();
    }

    @Override
    public void close() {
        hide();
        worker.close();
    }
}
