package dev.listwright.ui.samples;

import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.ColumnType;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The thumbnails, under the search and the filters that narrow them. While any is shown, one is chosen. */
final class ThumbnailGrid extends VBox {
    private static final double PICTURE_WIDTH = 234;

    private final TextField search = new TextField();
    private final ComboBox<Filter> kind = filters(
            "Kind of formatter",
            "All kinds",
            Stream.of(FormatterKind.values())
                    .map(one -> new Filter(
                            one.label(), exhibit -> exhibit.sample().kinds().contains(one))));
    private final ComboBox<Filter> type = filters(
            "Column type",
            "All column types",
            Stream.of(ColumnType.values())
                    .map(one -> new Filter(
                            one.label(), exhibit -> exhibit.columnTypes().contains(one))));
    private final CheckBox lessons = new CheckBox("Lessons");
    private final Label count = Controls.label("", "muted", "sample-count");
    private final ToggleGroup group = new ToggleGroup();
    private final TilePane tiles = Controls.styled(new TilePane(), "sample-tiles");
    private final ScrollPane scroll = new ScrollPane(tiles);
    private final Map<SampleCard, ToggleButton> cards = new LinkedHashMap<>();
    private final ObjectProperty<@Nullable SampleCard> chosen = new SimpleObjectProperty<>();

    private record Filter(String label, Predicate<SampleCard> keeps) {}

    ThumbnailGrid(List<SampleCard> exhibits) {
        exhibits.forEach(exhibit -> cards.put(exhibit, card(exhibit)));
        search.setPromptText("Search: overdue, chart, setValue…");
        search.setAccessibleText("Search the samples");
        HBox.setHgrow(search, Priority.ALWAYS);
        scroll.setFitToWidth(true);
        Node nothing = Controls.shownWhile(
                chosen.isNull(),
                Controls.emptyState(
                        AppIcon.VIEW,
                        "No sample matches.",
                        UserAction.of("Show all", this::clearFilters).button()));
        StackPane body = new StackPane(scroll, nothing);
        setVgrow(body, Priority.ALWAYS);
        getStyleClass().add("sample-shelf");
        getChildren().addAll(Controls.styled(new HBox(search, kind, type, lessons, count), "sample-filters"), body);
        Stream.of(search.textProperty(), kind.valueProperty(), type.valueProperty(), lessons.selectedProperty())
                .forEach(setting -> setting.subscribe(this::narrow));
        narrow();
    }

    ObservableValue<@Nullable SampleCard> chosen() {
        return chosen;
    }

    void focusSearch() {
        search.requestFocus();
    }

    /** What a double click on a thumbnail does. */
    void onOpen(Runnable open) {
        cards.values()
                .forEach(card -> card.setOnMouseClicked(event -> {
                    if (event.getClickCount() == 2) {
                        open.run();
                    }
                }));
    }

    private static ComboBox<Filter> filters(String name, String everything, Stream<Filter> narrower) {
        ComboBox<Filter> box = Controls.choice(
                name,
                Stream.concat(Stream.of(new Filter(everything, exhibit -> true)), narrower)
                        .toList(),
                Filter::label);
        box.getSelectionModel().selectFirst();
        return box;
    }

    private ToggleButton card(SampleCard exhibit) {
        VBox face = new VBox(
                exhibit.framed(PICTURE_WIDTH),
                Controls.label(exhibit.sample().title(), "pane-title"),
                Controls.label(exhibit.caption(), "muted"));
        face.setPrefWidth(PICTURE_WIDTH + 2);
        ToggleButton card = new ToggleButton("", Controls.styled(face, "sample-face"));
        card.getStyleClass().setAll("sample-card");
        card.setAccessibleText(exhibit.sample().title());
        card.setToggleGroup(group);
        // A second click would otherwise leave nothing chosen.
        card.setOnAction(event -> card.setSelected(true));
        card.selectedProperty().subscribe(selected -> {
            if (selected) {
                chosen.set(exhibit);
                scrollTo(card);
            }
        });
        return card;
    }

    private void scrollTo(Node card) {
        double beyond = tiles.getHeight() - scroll.getViewportBounds().getHeight();
        if (beyond > 0) {
            Bounds place = card.getBoundsInParent();
            double top = Math.max(
                    scroll.getVvalue() * beyond,
                    place.getMaxY() - scroll.getViewportBounds().getHeight());
            scroll.setVvalue(Math.min(top, place.getMinY()) / beyond);
        }
    }

    private void clearFilters() {
        search.clear();
        kind.getSelectionModel().selectFirst();
        type.getSelectionModel().selectFirst();
        lessons.setSelected(false);
    }

    private void narrow() {
        List<ToggleButton> kept = cards.keySet().stream()
                .filter(kind.getValue().keeps().and(type.getValue().keeps()))
                .filter(exhibit -> exhibit.sample().mentions(search.getText())
                        && (exhibit.sample().isLesson() || !lessons.isSelected()))
                .map(cards::get)
                .toList();
        tiles.getChildren().setAll(kept);
        group.getToggles().setAll(kept);
        count.setText(kept.size() + " of " + cards.size());

        chosen.set(null);
        cards.values().forEach(card -> card.setSelected(false));
        kept.stream().findFirst().ifPresent(card -> card.setSelected(true));
        scroll.setVvalue(0);
    }
}
