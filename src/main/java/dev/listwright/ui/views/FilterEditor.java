package dev.listwright.ui.views;

import dev.listwright.design.Design;
import dev.listwright.list.ApprovalStatus;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.ViewFilter;
import dev.listwright.list.ViewFilter.Condition;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.converter.DefaultStringConverter;
import org.jspecify.annotations.Nullable;

/** The conditions of the current view's filter, a line each. A group within the filter is set in by a step. */
final class FilterEditor extends VBox {
    private final Workspace workspace;

    FilterEditor(Workspace workspace, ObservableValue<Design> design) {
        super(4);
        this.workspace = workspace;
        setId("filter");
        design.map(own -> own.view().filter()).subscribe(this::show);
    }

    private void show(ViewFilter.Group filter) {
        getChildren().setAll(Controls.label("Show only the rows where", "form-label"));
        getChildren()
                .addAll(lines(
                        filter,
                        changed -> workspace.edit(
                                "Change filter",
                                design -> design.withView(design.view().withFilter(changed)))));
    }

    private List<Node> lines(ViewFilter.Group group, Consumer<ViewFilter.Group> changed) {
        List<Node> lines = new ArrayList<>();
        for (int position = 0; position < group.parts().size(); position++) {
            int index = position;
            Consumer<@Nullable ViewFilter> replace = part -> {
                List<ViewFilter> parts = new ArrayList<>(group.parts());
                parts.remove(index);
                Optional.ofNullable(part).ifPresent(kept -> parts.add(index, kept));
                changed.accept(new ViewFilter.Group(group.any(), parts));
            };
            if (group.parts().get(index) instanceof ViewFilter.Group inner) {
                VBox nested = Controls.styled(new VBox(4), "filter-group");
                nested.getChildren()
                        .addAll(lines(inner, own -> replace.accept(own.parts().isEmpty() ? null : own)));
                lines.add(nested);
            } else {
                lines.add(line((Condition) group.parts().get(index), replace));
            }
        }
        HBox last = Controls.row(UserAction.of(
                        "Add a condition",
                        () -> changed.accept(new ViewFilter.Group(
                                group.any(),
                                Stream.concat(
                                                group.parts().stream(),
                                                Stream.of(starter(workspace
                                                        .design()
                                                        .list()
                                                        .mainColumn())))
                                        .toList())))
                .with(AppIcon.ADD)
                .button());
        if (group.parts().size() > 1) {
            last.getChildren()
                    .add(choice(
                            "How conditions combine",
                            List.of(false, true),
                            any -> any ? "One is enough" : "All must hold",
                            group.any(),
                            any -> changed.accept(new ViewFilter.Group(any, group.parts()))));
        }
        lines.add(last);
        return lines;
    }

    /** A condition that most rows pass, so that the preview does not go empty before it has been filled in. */
    private static Condition starter(String column) {
        return new Condition(column, ViewFilter.Test.FILLED, "");
    }

    private Node line(Condition condition, Consumer<@Nullable ViewFilter> changed) {
        ListView view = workspace.listView();
        List<String> names = Stream.concat(
                        view.list().columnNames().stream(),
                        Stream.of("Author", "Editor", "Created", "Modified", condition.column()))
                .distinct()
                .toList();
        List<String> usual =
                view.column(condition.column()).map(FilterEditor::usualValues).orElse(List.of());
        ComboBox<String> value = Controls.choice("Value", usual, text -> text);
        value.setConverter(new DefaultStringConverter());
        value.setEditable(true);
        value.setPrefWidth(150);
        value.setVisible(condition.test().takesValue());
        Controls.mirror(
                value,
                new SimpleObjectProperty<>(condition.value()),
                typed -> changed.accept(new Condition(condition.column(), condition.test(), typed)));
        return Controls.row(
                choice(
                        "Column",
                        names,
                        name -> view.column(name).map(Column::displayName).orElse(name),
                        condition.column(),
                        name -> changed.accept(starter(name))),
                choice(
                        "Test",
                        List.of(ViewFilter.Test.values()),
                        ViewFilter.Test::label,
                        condition.test(),
                        test -> changed.accept(new Condition(
                                condition.column(),
                                test,
                                !test.takesValue()
                                        ? ""
                                        : condition.value().isEmpty() && !usual.isEmpty()
                                                ? usual.get(0)
                                                : condition.value()))),
                value,
                UserAction.of("Remove the condition", () -> changed.accept(null))
                        .with(AppIcon.CLOSE)
                        .iconButton());
    }

    private static List<String> usualValues(Column column) {
        return switch (column.type().shape()) {
            case PERSON -> List.of(Condition.ME);
            case DATE ->
                IntStream.of(0, 7, 30, -7, -30).mapToObj(Condition::today).toList();
            case BOOLEAN -> List.of("Yes", "No");
            case APPROVAL ->
                Stream.of(ApprovalStatus.values()).map(ApprovalStatus::label).toList();
            case TEXT, NUMBER, LOOKUP, HYPERLINK, IMAGE, LOCATION -> column.choices();
        };
    }

    private static <T> Node choice(
            String name, List<T> options, Function<T, String> label, T value, Consumer<T> picked) {
        ComboBox<T> box =
                Controls.mirror(Controls.choice(name, options, label), new SimpleObjectProperty<>(value), picked);
        box.setPrefWidth(150);
        return box;
    }
}
