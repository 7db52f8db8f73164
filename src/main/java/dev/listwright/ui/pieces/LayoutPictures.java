package dev.listwright.ui.pieces;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.listwright.assist.inference.SampleRows;
import dev.listwright.assist.visual.FilledTemplate;
import dev.listwright.assist.visual.Template;
import dev.listwright.design.Design;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Resource;
import dev.listwright.json.Json;
import dev.listwright.list.ListView;
import dev.listwright.list.Row;
import dev.listwright.list.ViewSettings;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.LatestOnlyWorker;
import dev.listwright.ui.model.Workspace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.concurrent.Worker;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Pane;
import javafx.scene.web.WebView;
import netscape.javascript.JSObject;

/**
 * The layouts of one kind, drawn over the user's own rows, to choose from. One WebView draws them all, since each WebView
 * is slow to start, and a clear button lies over each picture.
 */
final class LayoutPictures extends Pane implements AutoCloseable {
    static final int WIDTH = 690;
    static final int HEIGHT = 520;
    private static final int ROW_WIDTH = 730;
    private static final int BOARD_CARD_WIDTH = 260;
    private static final int ROWS_CONSIDERED = 30;

    private final Design design;
    private final Slot slot;
    private final ListView view;
    private final WebView web = Controls.webView("Pictures of the layouts");
    private final LatestOnlyWorker drawing = new LatestOnlyWorker("layouts", Duration.ZERO);
    private final List<FilledTemplate> fillings = new ArrayList<>();
    private final ToggleGroup group = new ToggleGroup();
    private final CompletableFuture<JSObject> window = new CompletableFuture<>();
    private List<Picture> shown = List.of();

    /** A height of 0 leaves it to the content. */
    private record Picture(FilledTemplate filling, Page page, int width, int height) {}

    /**
     * @param chosen is told of each layout that is picked
     * @param accept what a double click does
     */
    LayoutPictures(Workspace workspace, Slot slot, Consumer<FilledTemplate> chosen, Runnable accept) {
        this.slot = slot;
        design = workspace.design();
        view = workspace.listView();
        getStyleClass().add("layout-pictures");
        setMinSize(WIDTH, HEIGHT);
        setMaxSize(WIDTH, HEIGHT);
        web.setPrefSize(WIDTH, HEIGHT);
        web.setMouseTransparent(true);
        web.setFocusTraversable(false);
        getChildren().add(web);
        Template.layouts(slot.kind()).forEach(layout -> fillings.add(FilledTemplate.start(layout, design.list(), "")));
        for (int index = 0; index < fillings.size(); index++) {
            getChildren().add(button(index, accept));
        }
        group.getToggles().get(0).setSelected(true);
        group.selectedToggleProperty().subscribe((was, is) -> {
            if (is != null) {
                chosen.accept(chosen());
            }
        });
        web.getEngine().getLoadWorker().stateProperty().subscribe(state -> {
            if (state == Worker.State.SUCCEEDED) {
                web.getEngine().executeScript(new Resource("ui/layout-pictures.js").text());
                window.complete((JSObject) web.getEngine().executeScript("window"));
                draw();
            }
        });
        web.getEngine()
                .loadContent(Page.shell(design.site(false), "body{overflow:hidden;background:var(--neutralLighter)}"));
    }

    FilledTemplate chosen() {
        return fillings.get(group.getToggles().indexOf(group.getSelectedToggle()));
    }

    /** Draws the chosen layout again, with other columns. */
    void change(FilledTemplate changed) {
        fillings.replaceAll(old -> old.template().equals(changed.template()) ? changed : old);
        draw();
    }

    private ToggleButton button(int index, Runnable accept) {
        String name = fillings.get(index).template().name();
        ToggleButton button = new ToggleButton("", Controls.label(name));
        button.getStyleClass().setAll("layout-choice", isRows() ? "of-row" : "of-card");
        button.setAccessibleText(name);
        button.setId("layout-" + name.replace(' ', '-'));
        Rectangle2D cell = cell(index);
        button.relocate(cell.getMinX(), cell.getMinY());
        button.setPrefSize(cell.getWidth(), cell.getHeight());
        button.setToggleGroup(group);
        // A second click would otherwise leave nothing chosen.
        button.setOnAction(event -> button.setSelected(true));

        button.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                accept.run();
            }
        });
        return button;
    }

    private boolean isRows() {
        return slot.kind() == FormatterKind.LIST;
    }

    private Rectangle2D cell(int index) {
        int across = isRows() ? 1 : 3;
        int width = WIDTH / across;
        int height = HEIGHT / ((fillings.size() + across - 1) / across);
        int line = index / across;
        return new Rectangle2D(index % across * width, line * height, width, height);
    }

    private void draw() {
        if (window.isDone()) {
            List<FilledTemplate> wanted = List.copyOf(fillings);
            List<Picture> before = shown;
            drawing.request(
                    () -> IntStream.range(0, wanted.size())
                            .mapToObj(index -> index < before.size()
                                            && before.get(index).filling().equals(wanted.get(index))
                                    ? before.get(index)
                                    : picture(wanted.get(index), index))
                            .toList(),
                    this::show);
        }
    }

    private Picture picture(FilledTemplate filling, int index) {
        Formatters formatters = StarterTemplates.withTemplate(design, slot, filling)
                .showing(slot)
                .sheetAt(view.context().now())
                .formatters();
        Json settings = formatters.in(slot).orElseThrow().settings();
        ListView oneRow = new ListView(
                filling.list().withRows(List.of(exampleRow(filling, index))), ViewSettings.DEFAULT, view.context());
        Page page = Page.finished(new Sheet(oneRow, formatters), Layout.showing(slot.kind()), design.site(false));
        ToIntFunction<String> size =
                key -> Integer.parseInt(settings.string(key).orElseThrow());
        return slot.kind() == FormatterKind.GALLERY
                ? new Picture(filling, page, size.applyAsInt("width"), size.applyAsInt("height"))
                : new Picture(filling, page, isRows() ? ROW_WIDTH : BOARD_CARD_WIDTH, 0);
    }

    /** The pictures take turns with the rows that have the most to show. */
    private static Row exampleRow(FilledTemplate filling, int index) {
        List<Row> rows = filling.list().rows();
        if (rows.isEmpty()) {
            return new Row(1, SampleRows.believable(filling.list(), 1).get(0));
        }
        List<Row> fullest = rows.stream()
                .limit(ROWS_CONSIDERED)
                .collect(groupingBy(
                        row -> filling.answers().values().stream()
                                .filter(name -> !row.get(name).isBlank())
                                .count(),
                        TreeMap::new,
                        toList()))
                .lastEntry()
                .getValue();
        return fullest.get(index % fullest.size());
    }

    private void show(List<Picture> pictures) {
        for (int index = 0; index < pictures.size(); index++) {
            Picture picture = pictures.get(index);
            if (!shown.contains(picture)) {
                // The name takes the left of a row's cell, and the bottom of a card's.
                Rectangle2D cell = cell(index);
                double left = isRows() ? 112 : 8;
                double top = isRows() ? 0 : 6;
                window.join()
                        .call(
                                "showPicture",
                                index,
                                picture.page().body(),
                                picture.page().css(),
                                picture.width(),
                                picture.height(),
                                cell.getMinX() + left,
                                cell.getMinY() + top,
                                cell.getWidth() - left - (isRows() ? 0 : 8),
                                cell.getHeight() - (isRows() ? 5 : 32));
            }
        }
        shown = pictures;
    }

    @Override
    public void close() {
        drawing.close();
    }
}
