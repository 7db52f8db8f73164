package dev.listwright.ui.values;

import static java.util.stream.Collectors.joining;

import dev.listwright.list.ApprovalStatus;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.People;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.CheckListView;

/** The values on offer for a cell, as a list that writes what is picked into the cell's field. */
record OptionLists(ListView view, Column column, CellInput input) {
    private static final int MAX_OPTIONS = 200;

    List<String> options() {
        Stream<String> offered = switch (column.type().shape()) {
            case BOOLEAN -> Stream.of("Yes", "No");
            case APPROVAL -> Stream.of(ApprovalStatus.values()).map(ApprovalStatus::label);
            case PERSON ->
                Stream.concat(People.in(view.list()).stream(), People.CAST.stream())
                        .map(person -> input.format(column, person));
            case TEXT, NUMBER, DATE, LOOKUP, HYPERLINK, IMAGE, LOCATION ->
                !column.type().hasChoices()
                        ? Stream.empty()
                        : Stream.concat(
                                column.choices().stream(),
                                view.list().rows().stream()
                                        .flatMap(row -> row.get(column.name()).members().stream())
                                        .distinct()
                                        .map(member -> input.format(column, member)));
        };
        return offered.distinct().limit(MAX_OPTIONS).toList();
    }

    Node pickList(List<String> options, TextField field, Runnable clicked) {
        javafx.scene.control.ListView<String> list =
                sized(new javafx.scene.control.ListView<>(FXCollections.observableArrayList(options)));
        list.getSelectionModel().select(options.indexOf(field.getText()));
        list.getSelectionModel().selectedItemProperty().subscribe((was, is) -> field.setText(is));
        list.setOnMouseClicked(event -> clicked.run());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                list.getSelectionModel().selectNext();
            } else if (event.getCode() == KeyCode.UP) {
                list.getSelectionModel().selectPrevious();
            }
        });
        return list;
    }

    Node checkList(List<String> options, TextField field, CellValue original) {
        CheckListView<String> list = sized(new CheckListView<>(FXCollections.observableArrayList(options)));
        original.members().stream()
                .map(member -> input.format(column, member))
                .filter(options::contains)
                .forEach(list.getCheckModel()::check);
        for (String option : options) {
            list.getItemBooleanProperty(option).subscribe((was, checked) -> {
                Stream<String> others = input.parse(column, field.getText()).members().stream()
                        .map(member -> input.format(column, member))
                        .filter(member -> !member.equals(option));
                field.setText(Stream.concat(others, checked ? Stream.of(option) : Stream.empty())
                        .collect(joining("; ")));
            });
        }
        return list;
    }

    private static <T extends javafx.scene.control.ListView<String>> T sized(T list) {
        list.setFixedCellSize(28);
        list.setPrefHeight(Math.min(list.getItems().size(), 7) * 28 + 2);
        return list;
    }
}
