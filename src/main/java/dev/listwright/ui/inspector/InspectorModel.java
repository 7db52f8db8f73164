package dev.listwright.ui.inspector;

import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.design.Design;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Slot;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.model.VisualEdits;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What the inspector is showing, and the way in which its controls change that. */
final class InspectorModel {
    private final VisualEdits gestures;
    private final Dialogs dialogs;
    private final ObservableValue<Boolean> inSight;
    private final ObjectProperty<@Nullable ValueEdits> shown = new SimpleObjectProperty<>();
    private final StringProperty refusal = new SimpleStringProperty("");
    private List<Object> shownFor = List.of();

    /** @param inSight nothing is shown afresh while this is false */
    InspectorModel(VisualEdits gestures, Dialogs dialogs, ObservableValue<Boolean> inSight) {
        this.gestures = gestures;
        this.inSight = inSight;
        this.dialogs = dialogs;
        inSight.subscribe(seen -> refresh());
        workspace().snapshotProperty().subscribe(snapshot -> refresh());
        workspace().selectionProperty().subscribe(selection -> refresh());
        workspace().activeSlotProperty().subscribe(slot -> refresh());
    }

    Workspace workspace() {
        return gestures.workspace();
    }

    Dialogs dialogs() {
        return dialogs;
    }

    /** Null while there is no formatter, or its text is broken. */
    ObservableValue<@Nullable ValueEdits> shown() {
        return shown;
    }

    StringProperty refusal() {
        return refusal;
    }

    private void refresh() {
        Optional<Slot> slot = workspace().activeSlot();
        Formatter formatter = slot.flatMap(workspace()::formatter).orElse(null);
        if (!inSight.getValue() || (slot.isPresent() && formatter == null)) {
            return;
        }
        ValueEdits values = formatter == null || formatter.isBroken()
                ? null
                : workspace()
                        .selection()
                        .map(Selection::elementId)
                        .filter(id -> id < formatter.elements().size())
                        .map(id -> ValueEdits.of(formatter, formatter.elements().get(id)))
                        .orElseGet(() -> ValueEdits.ofSettings(formatter));
        List<Object> basis = values == null ? List.of() : basisOf(values);
        if (!basis.equals(shownFor)) {
            shownFor = basis;
            refusal.set("");
            shown.set(values);
        }
    }

    /** All that the controls show something of. Typing inside another element leaves it the same. */
    private List<Object> basisOf(ValueEdits values) {
        Object own = values.element()
                .<Object>map(element -> element.source().members().stream()
                        .filter(member -> !member.name().equals("children"))
                        .map(member -> member.range().cutFrom(values.text()))
                        .toList())
                .orElse(values.formatter());
        Design design = workspace().design();
        return List.of(
                values.formatter().slot(), idOf(values), own, design.list().columns(), design.theme());
    }

    static boolean isSamePlace(ValueEdits first, ValueEdits second) {
        return first.formatter().slot().equals(second.formatter().slot()) && idOf(first) == idOf(second);
    }

    private static int idOf(ValueEdits values) {
        return values.element().map(Element::id).orElse(-1);
    }

    /** Tells a control what to show, now and after each change. */
    void onShow(Consumer<ValueEdits> control) {
        shown.subscribe(values -> Optional.ofNullable(values).ifPresent(control));
    }

    ObservableValue<Boolean> when(Predicate<ValueEdits> test) {
        return shown.map(test::test).orElse(false);
    }

    void change(String label, VisualEdits.Change change) {
        Optional.ofNullable(shown.get()).ifPresent(place -> change(place, label, change));
    }

    /** Changes a place that was on show, even if the selection has moved on since. Says whether it was allowed. */
    boolean change(ValueEdits place, String label, VisualEdits.Change change) {
        return use(place, now -> {
            String text = change.apply(now).text();
            if (!text.equals(now.text())) {
                workspace().editText(label, now.formatter().slot(), text);
            }
        });
    }

    void use(VisualEdits.Use use) {
        Optional.ofNullable(shown.get()).ifPresent(place -> use(place, use));
    }

    private boolean use(ValueEdits place, VisualEdits.Use use) {
        try {
            refusal.set("");
            use.accept(gestures.values(place.formatter().slot(), idOf(place)));
            return true;
        } catch (InputException e) {
            refusal.set(e.reason());
            return false;
        }
    }
}
