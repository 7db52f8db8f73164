package dev.listwright.ui.preview;

import dev.listwright.list.Column;
import dev.listwright.text.Severity;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Sets the widths of the view's columns, and says when one clips its content. */
final class ColumnWidths {
    private static final String CLIPPED = "clipped";

    private final Workspace workspace;
    private final NoticeBar notices = new NoticeBar();

    ColumnWidths(Workspace workspace) {
        this.workspace = workspace;
        notices.setId("preview-notices");
    }

    Node notices() {
        return notices;
    }

    /** @param width in pixels, or {@link ViewSettings#FIT}, or null for SharePoint's own */
    void set(String column, @Nullable Integer width) {
        workspace.edit("Resize column", design -> design.withView(design.view().withWidth(column, width)));
    }

    /** @param fitting the columns that clip, each with a width that would not */
    void offer(Map<String, Integer> fitting) {
        List<Column> columns = fitting.keySet().stream()
                .flatMap(name -> workspace.design().list().column(name).stream())
                .toList();
        if (columns.isEmpty()) {
            notices.hide(CLIPPED);
            return;
        }
        Column first = columns.get(0);
        boolean one = columns.size() == 1;
        notices.show(
                CLIPPED,
                Severity.HINT,
                (one
                                ? first.displayName() + " is"
                                : first.displayName() + " and "
                                        + (columns.size() == 2
                                                ? columns.get(1).displayName()
                                                : (columns.size() - 1) + " more columns")
                                        + " are")
                        + " cut off, as in SharePoint at this width.",
                UserAction.of(
                        one ? "Widen to " + fitting.get(first.name()) + " px" : "Widen them", () -> widen(fitting)));
    }

    private void widen(Map<String, Integer> fitting) {
        Map<String, Integer> widths = new HashMap<>(workspace.design().view().widths());
        widths.putAll(fitting);
        workspace.edit("Widen columns", design -> design.withView(design.view().withWidths(widths)));
    }
}
