package dev.listwright.ui.preview;

import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Property;
import dev.listwright.list.Row;
import dev.listwright.render.ColumnWrites;
import dev.listwright.render.Drawn;
import dev.listwright.render.Outcome;
import dev.listwright.render.RowActions;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.PageCommand;
import dev.listwright.render.page.PageState;
import dev.listwright.text.Range;
import dev.listwright.ui.model.PreviewOptions;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.Workspace;
import dev.listwright.ui.page.PageView;
import dev.listwright.ui.values.ValuePopup;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;

/** Does what SharePoint would when the preview is clicked or hovered, or says what it would do. */
final class PreviewInteractions implements PageView.Listener {
    private final Workspace workspace;
    private final ColumnWidths widths;
    private final ColumnMenu columnMenu;
    private final FormEdits form;
    private final PageView view = new PageView(this);

    /** A card that was opened to show a selected element stays until the pointer has been on it. */
    private boolean hoverOpened;

    PreviewInteractions(Workspace workspace) {
        this.workspace = workspace;

        widths = new ColumnWidths(workspace);
        columnMenu = new ColumnMenu(workspace, widths);
        form = new FormEdits(workspace);
        view.showFrame();
    }

    Node notices() {
        return widths.notices();
    }

    PageView view() {
        return view;
    }

    @Override
    public void command(PageCommand command, String argument, Bounds onScreen) {
        columnMenu.hide();
        // An expression, so that the compiler asks for each new command.
        Runnable response = switch (command) {
            case TOGGLE_ROW -> () -> toggleRow(Integer.parseInt(argument));
            case SHOW_ROW -> () -> showRow(argument);
            case TOGGLE_GROUP -> () -> changePage(page -> page.toggling(argument));
            case SHOW_MONTH -> () -> changePage(page -> page.withMonth(Integer.parseInt(argument)));
            case FOLLOW_LINK ->
                () -> report(
                        RowActions.follow(argument, true, workspace.design().context()));
            case RUN_COMMAND -> () -> report(new Outcome.Report("SharePoint would run a command", argument));
            case OPEN_MENU -> () -> report(new Outcome.Report("SharePoint would open a menu", argument));
            case RUN_FLOW -> () -> report(new Outcome.Report("SharePoint would run the flow", argument));
            case REVEAL_TEXT ->
                () -> reveal(
                        Stream.of(argument.split("\\.")).map(Integer::valueOf).toList());
            case CLOSE -> () -> workspace.view(PreviewInteractions::dismiss);
            case OPEN_COLUMN_MENU -> () -> openColumnMenu(argument, onScreen);
            case RESIZE_COLUMN -> () -> withNumber(argument, (width, name) -> widths.set(name, width));
            case SET_FIELD -> () -> withNumber(argument, form::set);
            case PICK_FIELD -> () -> form.pick(argument, view, onScreen);
            case SAVE_FORM -> () -> form.save(Integer.parseInt(argument));
            case CANCEL_FORM -> () -> changePage(PageState::withoutFields);
        };
        response.run();
    }

    private static void withNumber(String argument, BiConsumer<Integer, String> use) {
        String[] parts = argument.split(":", 2);
        use.accept(Integer.valueOf(parts[0]), parts[1]);
    }

    private void showRow(String id) {
        workspace.view(now -> dismiss(
                id.isEmpty()
                        ? now
                        : now.withSelectedRows(Set.of(Integer.parseInt(id))).withPage(PageState::withoutFields)));
    }

    /** While a card is open, a click outside it only closes it. */
    private void openColumnMenu(String name, Bounds onScreen) {
        if (workspace.viewing().page().callout().isEmpty()) {
            workspace.design().list().column(name).ifPresent(column -> columnMenu.show(column, view, onScreen));
        }
        workspace.view(PreviewInteractions::dismiss);
    }

    @Override
    public void clipped(Map<String, Integer> fitting) {
        widths.offer(fitting);
    }

    private static PreviewOptions dismiss(PreviewOptions viewing) {
        return viewing.withPage(page -> page.withCallout("").withOutcome(null));
    }

    private void toggleRow(int id) {
        Set<Integer> rows = new HashSet<>(workspace.viewing().selectedRows());
        if (!rows.remove(id)) {
            rows.add(id);
        }
        workspace.view(now -> now.withSelectedRows(rows));
    }

    /** @param place the formatter's position, then the start and end of a range in it */
    private void reveal(List<Integer> place) {
        view.shown()
                .ifPresent(page -> workspace.reveal(
                        page.sheet().formatters().all().get(place.get(0)).slot(),
                        new Range(place.get(1), place.get(2))));
    }

    @Override
    public void act(String anchor, Bounds onScreen) {
        view.shown().ifPresent(page -> page.drawnAt(anchor).ifPresent(drawn -> act(page, anchor, drawn, onScreen)));
    }

    private void act(Page page, String anchor, Drawn drawn, Bounds onScreen) {
        Element.Behaviour behaviour = drawn.element().behaviour();
        if (behaviour.card() != null && !behaviour.card().opensOnHover()) {
            changePage(state ->
                    state.withOutcome(null).withCallout(isWithin(state.callout(), anchor) ? regionOf(anchor) : anchor));
        } else if (behaviour.inlineEdit() != null) {
            editInline(behaviour.inlineEdit(), drawn, onScreen);
        } else {
            Outcome outcome = RowActions.click(page.sheet(), drawn);
            if (outcome instanceof Outcome.Change change) {
                workspace.edit("Set value", design -> design.withCells(change.rowId(), change.cells()));
                workspace.view(PreviewInteractions::dismiss);
            } else {
                report(outcome);
            }
        }
    }

    private void editInline(Property field, Drawn drawn, Bounds onScreen) {
        Scope scope = drawn.scope();
        Optional<String> refusal = field.column(scope.currentField())
                .flatMap(scope.view()::column)
                .flatMap(ColumnWrites.INLINE_EDIT::refusal);
        if (!RowActions.actsOnItem(drawn) || refusal.isPresent()) {
            report(refusal.<Outcome>map(reason -> new Outcome.Report("SharePoint would open no editor", reason))
                    .orElseGet(RowActions::noItem));
            return;
        }
        Row row = scope.item().row();
        field.column(scope.currentField())
                .flatMap(workspace.design().list()::column)
                .ifPresentOrElse(
                        column -> ValuePopup.show(
                                view,
                                onScreen,
                                workspace.listView(),
                                column,
                                row.get(column.name()),
                                value -> workspace.edit(
                                        "Edit " + column.displayName(),
                                        design -> design.withCells(row.id(), Map.of(column.name(), value)))),
                        () -> report(new Outcome.Report(
                                "SharePoint would open no editor",
                                "inlineEditField names no column of this list: "
                                        + field.source().scalar().orElse(""))));
    }

    @Override
    public void pick(String anchor) {
        view.shown().flatMap(page -> page.drawnAt(anchor)).ifPresent(drawn -> {
            workspace.select(
                    new Selection(drawn.formatter().slot(), drawn.element().id(), Selection.Origin.PREVIEW));
            changePage(state -> state.withOutcome(null).withCallout(regionOf(anchor)));
        });
    }

    /** Opens the card under the pointer, and closes those that it has left, unless a click opened them. */
    @Override
    public void hover(String anchor) {
        String open = workspace.viewing().page().callout();
        String kept = open;
        while (!kept.isEmpty() && !isWithin(anchor, kept) && !openedByClick(kept)) {
            kept = regionOf(kept);
        }
        String callout = isWithin(anchor, kept) ? anchor : kept;
        if (!anchor.isEmpty() || hoverOpened) {
            changePage(state -> state.withCallout(callout));
        }
        hoverOpened = !anchor.isEmpty();
    }

    private boolean openedByClick(String anchor) {
        return view.shown()
                .flatMap(page -> page.drawnAt(anchor))
                .map(drawn -> drawn.element().behaviour().card())
                .filter(card -> !card.opensOnHover())
                .isPresent();
    }

    private static boolean isWithin(String inner, String outer) {
        return outer.isEmpty() || (inner + "#").startsWith(outer + "#");
    }

    /** The card that an anchor is in; empty if it is on the page itself. */
    private static String regionOf(String anchor) {
        String region = anchor.substring(0, Math.max(0, anchor.lastIndexOf('#')));
        return region.contains("#") ? region : "";
    }

    @Override
    public void scrolledTo(Set<Integer> chunks) {
        changePage(page -> page.withChunks(chunks));
    }

    private void report(Outcome outcome) {
        changePage(page -> page.withOutcome(outcome));
    }

    private void changePage(UnaryOperator<PageState> change) {
        workspace.view(now -> now.withPage(change));
    }
}
