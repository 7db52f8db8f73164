package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.FormLimits;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Property;
import dev.listwright.json.Json;
import dev.listwright.lint.LintedValue.Reading;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The fields that a form's body names, and what its header, its footer and its show/hide formulas cannot read. */
record FormCheck(LintRun review) implements Check {
    @Override
    public void document() {
        if (review.formatter().kind() != FormatterKind.FORM_BODY) {
            return;
        }
        Json top = review.formatter().settings();
        top.list("sections").stream()
                .flatMap(section -> section.list("fields").stream())
                .forEach(field -> field.scalar()
                        .filter(name -> !name.isBlank())
                        .ifPresent(name -> checkSectionField(field, name)));
        review.view()
                .ifPresent(view -> top.list("fieldsettings").stream()
                        .flatMap(setting -> setting.get("name").stream())
                        .forEach(field -> checkSetting(field, view)));
    }

    private void checkSectionField(Json field, String name) {
        List<Column> columns = review.view().map(view -> view.list().columns()).orElse(List.of());
        List<String> shown = columns.stream().map(Column::displayName).toList();
        if (shown.contains(name)) {
            return;
        }
        String displayName = columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElse(Column.of(name, ColumnType.TEXT))
                .displayName();
        if (!displayName.equals(name)) {
            review.report(Rule.INTERNAL_NAME_IN_SECTION.at(
                            field.range(),
                            "A section finds its fields by their display names, so it leaves " + Wording.quote(name)
                                    + " out. Write " + Wording.quote(displayName) + "."))
                    .fixedBy(() -> review.replace(field, displayName));
        } else if (review.view().filter(view -> view.column(name).isEmpty()).isPresent()) {
            review.report(Rule.UNKNOWN_COLUMN.at(
                            field.range(),
                            "The list has no column shown as " + Wording.quote(name) + ", so the section leaves it out."
                                    + Wording.suggest(name, shown)))
                    .perhapsFixedBy(() -> Wording.nearest(name, shown).map(meant -> review.replace(field, meant)));
        }
    }

    private void checkSetting(Json field, ListView view) {
        field.scalar().filter(name -> view.column(name).isEmpty()).ifPresent(name -> {
            Optional<String> meant = ColumnCheck.meantBy(name, view);
            review.report(Rule.UNKNOWN_COLUMN.at(
                            field.range(), ColumnCheck.unknown(name, meant, "the setting does nothing")))
                    .perhapsFixedBy(() -> meant.map(known -> review.replace(field, known)));
        });
    }

    @Override
    public void part(LintedValue subject, Expression part) {
        if (!review.formatter().kind().isForm() || PlainTextCheck.isRunTogether(part)) {
            return;
        }
        if (part.isToken(Token.THUMBNAIL)
                || (part instanceof Expression.Field field && FormLimits.describesFile(field.name()))) {
            review.report(
                    Rule.FORM_COLUMN.at(
                            part.range(),
                            "A library's form is reported to have no value for what names, places or types the file, so this is blank. Use Title, or a column of your own."));
        } else {
            subject.reading(part)
                    .flatMap(this::refusal)
                    .ifPresent(message -> review.report(Rule.FORM_COLUMN.at(part.range(), message)));
        }
        checkLookupTest(subject, part);
        if (review.formatter().kind() == FormatterKind.CONDITION) {
            checkTimeOfDay(subject, part);
        }
    }

    private void checkLookupTest(LintedValue subject, Expression part) {
        subject.reading(part)
                .filter(reading -> reading.column().type() == ColumnType.LOOKUP
                        && reading.path().isEmpty())
                .flatMap(reading -> subject.parentOf(part))
                .filter(test -> test.operator() == Operator.EQUAL || test.operator() == Operator.NOT_EQUAL)
                .filter(test -> test.operands().stream()
                        .flatMap(operand -> operand.literalText().stream())
                        .anyMatch(text -> !text.isEmpty() && !text.contains(";#")))
                .ifPresent(
                        test -> review.report(
                                Rule.FORM_COLUMN.at(
                                        test.range(),
                                        "In a form a lookup is the text id;#value, so it never equals its value alone. Compare with text such as '4;#Porto', or use indexOf().")));
    }

    @Override
    public void value(LintedValue subject) {
        if (subject.property().role() == Property.Role.CONDITION
                && subject.property().value() instanceof Expression.Call) {
            subject.property().value().outcomes().stream()
                    .filter(outcome -> outcome.literalText()
                            .filter(text -> !text.matches("(?i)true|false|"))
                            .isPresent())
                    .forEach(outcome -> review.report(Rule.KEY_VALUE.at(
                            outcome.range(),
                            "A show/hide formula must give 'true' to show the field, or 'false' to hide it.")));
        }
    }

    private Optional<String> refusal(Reading reading) {
        Column column = reading.column();
        FormatterKind kind = review.formatter().kind();
        if (!FormLimits.supports(column.type(), kind == FormatterKind.CONDITION)) {
            return Optional.of("A " + kind.label().toLowerCase(Locale.ROOT) + " cannot read a column of the type "
                    + Wording.quote(column.type().label()) + ". Use another column.");
        }
        if (review.view().filter(view -> FormLimits.garblesDate(column, view)).isPresent()) {
            return Optional.of(
                    "In a library's form, a date column of your own is reported to give Invalid Date. Created and Modified work.");
        }
        return reading.shape() == ValueShape.LOOKUP && !reading.path().isEmpty()
                ? Optional.of(
                        "In a form a lookup is the text id;#value, and has no properties. Cut the value out with substring() and indexOf().")
                : Optional.empty();
    }

    private void checkTimeOfDay(LintedValue subject, Expression part) {
        if (subject.reading(part)
                .filter(reading -> reading.column().type() == ColumnType.DATETIME)
                .isPresent()) {
            review.report(Rule.FORM_COLUMN.at(
                    Severity.HINT,
                    part.range(),
                    "A show/hide formula does not support the time of day, so rely on this column's date alone."));
        }
    }
}
