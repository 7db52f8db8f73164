package dev.listwright.lint;

import dev.listwright.expression.Expression;
import dev.listwright.expression.FormLimits;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Property;
import dev.listwright.lint.LintedValue.Reading;
import dev.listwright.list.Column;
import dev.listwright.list.ValueShape;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Holds the way in which a column is read against its type: the properties that it has, and what it prints as without one. */
record PropertyCheck(LintRun review) implements Check {
    private static final Map<String, String> SYNONYMS = Map.of(
            "name",
            "title",
            "displayname",
            "title",
            "mail",
            "email",
            "value",
            "lookupValue",
            "title",
            "lookupValue",
            "id",
            "lookupId",
            "description",
            "desc");

    @Override
    public void part(LintedValue subject, Expression part) {
        Reading reading = subject.reading(part).orElse(null);
        if (reading != null && !PlainTextCheck.isRunTogether(part)) {
            checkReading(new FixBuilder(subject), part, reading);
        }
    }

    private void checkReading(FixBuilder rewriter, Expression part, Reading reading) {
        LintedValue subject = rewriter.subject();
        Column column = reading.column();

        FormatterKind kind = review.formatter().kind();
        if (kind.isForm()
                && (reading.shape() == ValueShape.LOOKUP
                        || !FormLimits.supports(column.type(), kind == FormatterKind.CONDITION))) {
            return;
        }
        if (column.richText() && reading.path().isEmpty() && subject.isShown(part)) {
            review.report(
                    Rule.RICH_TEXT.at(
                            part.range(),
                            Wording.quote(column.displayName())
                                    + " holds rich text, and a formatter prints its tags as text. Make the column plain text, or leave it unformatted."));
        } else if (!reading.path().isEmpty()) {
            checkProperty(rewriter, part, reading);
        } else if (reading.shape().isEntity()
                && reading.shape() != ValueShape.HYPERLINK
                && (subject.isShown(part)
                        || (subject.property().role() == Property.Role.ATTRIBUTE && subject.isPrinted(part)))) {
            boolean picture = reading.shape() == ValueShape.IMAGE
                    && subject.property().name().equals("src");

            review.report(Rule.OBJECT_AS_TEXT.at(
                            part.range(),
                            FixBuilder.formula(part)
                                    + " has several properties, and SharePoint prints it as [object Object]. "
                                    + (picture
                                            ? "Use getThumbnailImage()."
                                            : "Name one, such as ."
                                                    + reading.shape().mainProperty() + ".")))
                    .fixedBy(() -> picture
                            ? rewriter.replace(part, "getThumbnailImage(" + FixBuilder.formula(part) + ", 400, 400)")
                            : rewriter.replaceProperty(
                                    part, List.of(reading.shape().mainProperty())));
        }
    }

    private void checkProperty(FixBuilder rewriter, Expression part, Reading reading) {
        String written = String.join(".", reading.path());
        List<String> known = reading.shape().properties();
        String stem = written.endsWith(".length") ? written.substring(0, written.lastIndexOf('.')) : written;
        boolean counted = written.equals("length")
                && (reading.column().type().isMultiple() || reading.shape() == ValueShape.HYPERLINK);
        if (counted || known.stream().anyMatch(property -> property.equals(stem) || property.startsWith(stem + "."))) {
            return;
        }
        Optional<String> meant = Wording.nearest(written, known)
                .or(() -> Optional.ofNullable(SYNONYMS.get(written.toLowerCase(Locale.ROOT)))
                        .filter(known::contains));
        boolean plain = !reading.shape().isEntity()
                || (reading.shape() == ValueShape.HYPERLINK && written.equalsIgnoreCase("url"));
        String advice = meant.map(property -> "Write ." + property
                        + (property.equalsIgnoreCase(written) ? "; names are case-sensitive." : "."))
                .orElse(plain ? "Leave it off." : "It has " + String.join(", ", known) + ".");
        review.report(Rule.UNKNOWN_PROPERTY.at(
                        rewriter.find(part, "." + written),
                        "A column of the type "
                                + Wording.quote(reading.column().type().label()) + " has no ." + written
                                + ", so SharePoint reads it as blank. " + advice))
                .perhapsFixedBy(() -> meant.map(property -> List.of(property.split("\\.")))
                        .or(() -> plain ? Optional.of(List.of()) : Optional.empty())
                        .map(path -> rewriter.replaceProperty(part, path)));
    }
}
