package dev.listwright.ui.model;

import dev.listwright.list.Context;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.PageState;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * How the design is being looked at. None of it is saved, and none of it is undone.
 *
 * @param selectedRows the IDs of the rows selected in the preview
 * @param formatted false to show the list as it would be without its formatters
 */
public record PreviewOptions(
        Layout layout, PageState page, Set<Integer> selectedRows, Context.Viewport window, boolean formatted) {
    static final PreviewOptions INITIAL =
            new PreviewOptions(Layout.LIST, PageState.INITIAL, Set.of(), Context.Viewport.DESKTOP, true);

    public PreviewOptions withLayout(Layout changed) {
        return changed == layout
                ? this
                : new PreviewOptions(changed, PageState.INITIAL, selectedRows, window, formatted);
    }

    public PreviewOptions withPage(UnaryOperator<PageState> change) {
        return new PreviewOptions(layout, change.apply(page), selectedRows, window, formatted);
    }

    public PreviewOptions withSelectedRows(Set<Integer> changed) {
        return new PreviewOptions(layout, page, Set.copyOf(changed), window, formatted);
    }

    public PreviewOptions withWindow(Context.Viewport changed) {
        return new PreviewOptions(layout, page, selectedRows, changed, formatted);
    }

    public PreviewOptions withFormatted(boolean changed) {
        return new PreviewOptions(layout, page, selectedRows, window, changed);
    }
}
