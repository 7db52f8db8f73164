package dev.listwright.render.page;

import static java.util.stream.Collectors.joining;

import dev.listwright.formatter.Formatter;
import dev.listwright.list.NamedView;
import dev.listwright.render.Commands;
import java.util.List;

/** What stands above a view: the command bar, the list's title and the view's tab. */
final class PageHeader {
    private final PageWriter page;
    private final HtmlWriter html;

    PageHeader(PageWriter page) {
        this.page = page;
        html = page.html;
    }

    void write(Formatter formatter, Layout layout) {
        // The bar is left out unless the view changes it, to leave the room to the rows.
        if (!formatter.commands().isEmpty()) {
            writeCommandBar(formatter);
        }
        html.div("lw-title-bar").leaf("lw-list-name", page.view.list().title()).icon("lw-favourite", "FavoriteStar");
        html.div("lw-view-tools")
                .icon("", "Filter")
                .icon("", "GroupList")
                .icon("", "SortLines")
                .close();
        html.div("lw-view-tab")
                .icon("", layout == Layout.LIST ? "AlignLeft" : "GridViewMedium")
                .leaf("", viewName(layout))
                .close()
                .close();
    }

    private String viewName(Layout layout) {
        if (!page.view.name().isEmpty()) {
            return page.view.name();
        }
        return layout == Layout.LIST ? NamedView.first(page.view.settings()).name() : layout.label();
    }

    private void writeCommandBar(Formatter formatter) {
        List<Commands.Entry> all =
                Commands.of(page.sheet, formatter, page.sheet.selectedRows().size(), page.look);
        List<Commands.Entry> shown =
                all.stream().filter(entry -> !entry.overflow()).toList();
        html.div("lw-commands");
        for (Commands.Entry entry : shown) {
            html.div(entry.primary() && shown.indexOf(entry) == 0 ? "lw-command lw-primary" : "lw-command")
                    .attribute("title", entry.title());
            page.command(PageCommand.RUN_COMMAND, entry.text())
                    .icon("", entry.icon())
                    .text(entry.text())
                    .close();
        }
        String more = all.stream()
                .filter(Commands.Entry::overflow)
                .map(Commands.Entry::text)
                .collect(joining(", "));
        if (!more.isEmpty()) {
            html.div("lw-command").attribute("title", more);
            page.command(PageCommand.OPEN_MENU, more).icon("", "More").close();
        }
        html.close();
    }
}
