package dev.listwright.ui.kit;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** The place of a pane that is made when it is first needed. */
public final class LazyPane<T extends Node> extends BorderPane {
    private final Supplier<T> maker;
    private @Nullable T made;

    public LazyPane(Supplier<T> maker) {
        this.maker = maker;
    }

    /** For a bar. Its usual height is kept free, so that nothing jumps when it arrives. */
    public static LazyPane<Node> bar(double height, Supplier<Node> maker) {
        LazyPane<Node> bar = new LazyPane<>(maker);
        bar.setPrefHeight(height);
        return bar;
    }

    /** A pane that is there only while a condition holds, and is made when it first does. */
    public static Node shownWhile(ObservableValue<Boolean> condition, Supplier<Node> maker) {
        LazyPane<Node> place = Controls.shownWhile(condition, new LazyPane<>(maker));
        place.visibleProperty().subscribe(visible -> {
            if (visible) {
                place.get();
            }
        });
        return place;
    }

    /** A tab whose content is made when it is first shown. */
    public static Tab tab(String title, Supplier<Node> content) {
        Tab tab = new Tab(title);
        tab.setOnSelectionChanged(event -> tab.setContent(Objects.requireNonNullElseGet(tab.getContent(), content)));
        return tab;
    }

    public T get() {
        if (made == null) {
            made = maker.get();
            setCenter(made);
            setPrefHeight(USE_COMPUTED_SIZE);
        }
        return made;
    }

    public Optional<T> ifMade() {
        return Optional.ofNullable(made);
    }
}
