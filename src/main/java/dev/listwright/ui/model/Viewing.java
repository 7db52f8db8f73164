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
public record Viewing(
        Layout layout, PageState page, Set<Integer> selectedRows, Context.Viewport window, boolean formatted) {
    static final Viewing INITIAL =
            new Viewing(Layout.LIST, PageState.INITIAL, Set.of(), Context.Viewport.DESKTOP, true);

    public Viewing withLayout(Layout changed) {
        return changed == layout ? this : new Viewing(changed, PageState.INITIAL, selectedRows, window, formatted);
    }

    public Viewing withPage(UnaryOperator<PageState> change) {
        return new Viewing(layout, change.apply(page), selectedRows, window, formatted);
    }

    public Viewing withSelectedRows(Set<Integer> changed) {
        return new Viewing(layout, page, Set.copyOf(changed), window, formatted);
    }

    public Viewing withWindow(Context.Viewport changed) {
        return new Viewing(layout, page, selectedRows, changed, formatted);
    }

    public Viewing withFormatted(boolean changed) {
        return new Viewing(layout, page, selectedRows, window, changed);
    }
}
