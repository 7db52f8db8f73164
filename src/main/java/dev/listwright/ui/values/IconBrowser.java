package dev.listwright.ui.values;

import dev.listwright.look.Icons;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.controlsfx.control.GridCell;
import org.controlsfx.control.GridView;
import org.jspecify.annotations.Nullable;

/** Every icon, to be searched by name and picked. */
public final class IconBrowser {
    private static final int GLYPH_SIZE = 20;

    private IconBrowser() {}

    public static void show(Node owner, Consumer<String> picked) {
        List<Icons.Glyph> all = Icons.all();
        GridView<Icons.Glyph> grid = new GridView<>();
        TextField search = new TextField();
        Label caption = Controls.label("", "muted");
        VBox content = Controls.styled(new VBox(search, grid, caption), "icon-browser");
        Popup popup = Controls.popup(content);
        Consumer<Icons.Glyph> pick = glyph -> {
            popup.hide();
            picked.accept(glyph.name());
        };
        search.setPromptText("Search icons");
        search.textProperty().subscribe(typed -> {
            String sought = typed.strip().toLowerCase(Locale.ROOT);
            // Exact and leading matches come first, and icons without a glyph of their own last.
            Comparator<Icons.Glyph> order = Comparator.comparing((Icons.Glyph glyph) -> !glyph.exact())
                    .thenComparing(
                            glyph -> glyph.name().toLowerCase(Locale.ROOT).indexOf(sought));
            grid.setItems(FXCollections.observableArrayList(all.stream()
                    .filter(glyph -> glyph.name().toLowerCase(Locale.ROOT).contains(sought))
                    .sorted(order)
                    .toList()));
            caption.setText(Wording.count(grid.getItems().size(), "icon"));
        });
        search.setOnAction(event -> grid.getItems().stream().findFirst().ifPresent(pick));
        grid.setCellWidth(34);
        grid.setCellHeight(34);
        grid.setHorizontalCellSpacing(1);
        grid.setVerticalCellSpacing(1);
        grid.setPrefHeight(252);
        grid.setCellFactory(view -> new IconCell(pick, caption));
        Controls.showUnder(popup, owner);
        search.requestFocus();
    }

    private static final class IconCell extends GridCell<Icons.Glyph> {
        IconCell(Consumer<Icons.Glyph> pick, Label caption) {
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(pick));
            setOnMouseEntered(event -> Optional.ofNullable(getItem())
                    .ifPresent(
                            glyph -> caption.setText(glyph.name() + (glyph.exact() ? "" : " (a stand-in is shown)"))));
        }

        @Override
        protected void updateItem(Icons.@Nullable Glyph glyph, boolean empty) {
            super.updateItem(glyph, empty);
            setGraphic(empty || glyph == null ? null : Controls.glyph(glyph, GLYPH_SIZE, "icon-glyph"));
            setAccessibleText(glyph == null ? null : glyph.name());
        }
    }
}
