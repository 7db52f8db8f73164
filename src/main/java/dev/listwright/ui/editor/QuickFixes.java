package dev.listwright.ui.editor;

import dev.listwright.formatter.Formatter;
import dev.listwright.lint.Finding;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import dev.listwright.ui.code.CodeEditor;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Analysis;
import dev.listwright.ui.model.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** The fixes for the problems at the caret. A lone fix is applied at once; several are offered in a menu. */
final class QuickFixes {
    private final Workspace workspace;
    private final EditorPane pane;
    /** The text for which a fix was asked before lint had caught up. */
    private @Nullable String awaited;

    QuickFixes(Workspace workspace, EditorPane pane) {
        this.workspace = workspace;
        this.pane = pane;
        workspace.analysisProperty().subscribe(analysis -> {
            if (awaited != null && report().isPresent()) {
                boolean unchanged = report().orElseThrow().formatter().text().equals(awaited);
                awaited = null;
                if (unchanged) {
                    offer();
                }
            }
        });
    }

    void offer() {
        pane.activeEditor().ifPresent(editor -> {
            CodeArea area = editor.area();
            List<UserAction> fixes = atCaret(editor);
            if (report().isEmpty()) {
                awaited = editor.text();
            } else if (fixes.isEmpty()) {
                workspace.message().set("There is no fix on this line.");
            } else if (fixes.size() == 1) {
                fixes.get(0).work().run();
            } else {
                ContextMenu menu =
                        new ContextMenu(fixes.stream().map(UserAction::menuItem).toArray(MenuItem[]::new));
                Bounds place = area.getCaretBounds().orElseGet(() -> area.localToScreen(new BoundingBox(0, 0, 0, 0)));
                menu.show(pane, place.getMinX(), place.getMaxY());
                Optional.ofNullable(menu.getSkin().getNode().lookup(".menu-item"))
                        .ifPresent(Node::requestFocus);
            }
        });
    }

    /** Every fix of the problems that the caret touches, or failing those, of its line. */
    List<UserAction> atCaret(CodeEditor editor) {
        CodeArea area = editor.area();
        int caret = editor.caret();
        int lineStart = caret - area.getCaretColumn();
        Range line = new Range(lineStart, lineStart + area.getParagraphLength(area.getCurrentParagraph()));
        List<UserAction> touched = fixesWhere(range -> range.touches(caret));
        return touched.isEmpty() ? fixesWhere(range -> line.touches(range.start())) : touched;
    }

    private List<UserAction> fixesWhere(Predicate<Range> place) {
        return report().stream()
                .flatMap(report -> report.findings().stream()
                        .filter(finding -> place.test(finding.problem().range()))
                        .sorted(Comparator.comparing(
                                finding -> finding.problem().severity()))
                        .flatMap(finding -> finding.fixes().stream())
                        .distinct()
                        .map(fix ->
                                UserAction.of(Wording.shorten(fix.label(), 80), () -> apply(report.formatter(), fix))))
                .toList();
    }

    private void apply(Formatter formatter, Finding.Fix fix) {
        if (formatter.text().equals(workspace.design().formatters().get(formatter.slot()))) {
            workspace.editText(fix.label(), formatter.slot(), fix.edit().applyTo(formatter.text()));
            workspace.message().set("Fixed: " + fix.label());
        }
    }

    private Optional<Analysis.Report> report() {
        return workspace
                .analysis()
                .flatMap(analysis -> workspace.activeSlot().flatMap(analysis::of))
                .filter(report -> report.formatter()
                        .text()
                        .equals(workspace
                                .design()
                                .formatters()
                                .get(report.formatter().slot())));
    }
}
