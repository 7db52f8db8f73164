package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.JsNumbers;
import dev.listwright.formatter.ActionType;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.list.BuiltInField;
import dev.listwright.list.Column;
import dev.listwright.list.ValueShape;
import dev.listwright.render.ColumnWrites;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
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
        boolean isForm = review.formatter().kind().isForm();
        if (isForm || !place.isPerRow()) {
            Optional<Range> acting = Optional.ofNullable(action)
                    .filter(known -> known.type() != null && known.type().needsItem())
                    .flatMap(known -> known.source().get("action"))
                    .map(Json::range);
            acting.or(() -> Optional.ofNullable(editor).map(Property::keyRange))
                    .ifPresent(
                            range -> review.report(
                                    Rule.ACTION_WITHOUT_ITEM.at(
                                            range,
                                            isForm
                                                    ? "Actions are reported to do nothing in a form's header or footer. Use a link."
                                                    : "A " + place.label().toLowerCase(Locale.ROOT)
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

    /** What {@code setValue} writes must suit the column. */
    @Override
    public void value(LintedValue subject) {
        Property input = subject.property();
        subject.element()
                .map(element -> element.behaviour().action())
                .filter(action -> action.type() == ActionType.SET_VALUE && input.role() == Property.Role.ACTION)
                .flatMap(action -> review.view())
                .flatMap(view -> view.column(input.name()))
                .ifPresent(column -> input.value()
                        .outcomes()
                        .forEach(outcome -> outcome.literalText()
                                .ifPresent(text -> checkWritten(new FixBuilder(subject), column, outcome, text))));
    }

    private void checkWritten(FixBuilder rewriter, Column column, Expression literal, String text) {
        if (column.type().shape() == ValueShape.NUMBER && Double.isNaN(JsNumbers.parse(text))) {
            review.report(Rule.TYPE_MISMATCH.at(
                    literal.range(),
                    Wording.quote(column.displayName()) + " holds a number, so " + Wording.quote(text)
                            + " cannot be written to it."));
        }
        EqualityCheck.meantChoice(text, column.choices())
                .ifPresent(meant -> review.report(Rule.UNKNOWN_CHOICE.at(
                                literal.range(),
                                Wording.quote(text) + " is not one of the column's choices. Did you mean "
                                        + Wording.quote(meant) + "?"))
                        .fixedBy(() -> rewriter.replaceText(literal, meant)));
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
