package dev.listwright.lint;

import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.list.BuiltInField;
import dev.listwright.render.ColumnWrites;
import dev.listwright.text.Range;
import java.util.Locale;
import java.util.Optional;

/** Actions and inline editors that have no item, or whose column cannot be changed. */
record WriteCheck(LintRun review) implements Check {
    @Override
    public void element(Element element) {
        Element.Action action = element.behaviour().action();
        Property editor = element.behaviour().inlineEdit();
        if (action == null && editor == null) {
            return;
        }
        Part place = review.formatter().partOf(element);
        if (!place.isPerRow()) {
            Optional<Range> acting = Optional.ofNullable(action)
                    .filter(known -> known.type() != null && known.type().needsItem())
                    .flatMap(known -> known.source().get("action"))
                    .map(Json::range);
            acting.or(() -> Optional.ofNullable(editor).map(Property::keyRange))
                    .ifPresent(
                            range -> review.report(
                                    Rule.ACTION_WITHOUT_ITEM.at(
                                            range,
                                            "A " + place.label().toLowerCase(Locale.ROOT)
                                                    + " has no item, so a click does nothing. Move this into the row, or use a link.")));
            return;
        }
        if (editor != null) {
            editor.column(review.view()
                            .map(view -> review.formatter().slot().currentField(view.list()))
                            .orElse(""))
                    .ifPresent(name -> check(
                            ColumnWrites.INLINE_EDIT, name, editor.source().range()));
        }
        if (action != null && action.type() == ActionType.SET_VALUE) {
            action.inputs().forEach(input -> check(ColumnWrites.SET_VALUE, input.name(), input.keyRange()));
        }
    }

    private void check(ColumnWrites way, String name, Range range) {
        review.view()
                .flatMap(view -> view.column(name))
                .or(() -> BuiltInField.named(name).map(BuiltInField::column))
                .flatMap(way::refusal)
                .ifPresent(reason ->
                        review.report(Rule.UNWRITABLE_COLUMN.at(range, reason + " A click changes nothing.")));
    }
}
