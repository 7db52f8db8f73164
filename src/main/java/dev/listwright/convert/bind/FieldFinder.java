package dev.listwright.convert.bind;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.source.Placeholder;
import dev.listwright.task.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the values of a mockup from its labels, and what kind of value each is. */
final class FieldFinder {
    /** A mockup with more texts than this is a page, and nobody would go through its proposals. */
    private static final int MAX_FIELDS = 60;

    private static final int NOTE_LENGTH = 60;
    private static final int NEAR = 7;
    private static final Pattern NAME = Pattern.compile(
            "(?:(?:Dr|Mrs?|Ms)\\.? )?\\p{Lu}[\\p{L}'’-]+(?: (?:van|von|de|del|da|der|al|bin))?(?: \\p{Lu}[\\p{L}'’.-]*){1,2}");
    private static final Pattern PERSON_HINT = Pattern.compile(
            "(?i)(.* )?(by|owner|author|assignee|assigned( to)?|manager|lead|user(name)?|person|member|employee|contact|requester|approver|reviewer)");
    private static final Pattern CHOICE_HINT =
            Pattern.compile("(?i)status|state|priority|category|stage|type|severity|tag");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(\\w+ )?by|status|priority|progress|due( date)?|deadline|owner|assignee|assigned to|budget|category|e-?mail|phone|location|department|date|price|total|start|end|type|role|name|description|author|created|updated|manager|completion");

    private static final Pattern FIXED_WORD =
            Pattern.compile("(?i)(note|warning|tip|important|attention|success|error)!|read|more");

    private final TemplateBox root;
    private final List<TemplateBox> texts;
    private final Set<TemplateBox> labels = new HashSet<>();

    private FieldFinder(TemplateBox root) {
        this.root = root;
        texts = root.all().stream()
                .filter(part -> part.box().isText()
                        && part.box()
                                .text()
                                .codePoints()
                                .anyMatch(c -> Character.isLetterOrDigit(c) || part.itemCount() > 1)
                        && !part.box().text().isBlank())
                .filter(part -> part.values(Box::text).stream().noneMatch(Placeholder::occursIn))
                .toList();
    }

    /** In the order of the page: the texts, then the pictures and links. */
    static List<Field> find(TemplateBox root) {
        return new FieldFinder(root).fields();
    }

    private List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (int index = 0; index < texts.size() && (fields.size() < MAX_FIELDS || root.itemCount() > 1); index++) {
            Progress.report("Proposing columns");
            fields.add(textField(index));
        }
        fields.removeIf(field ->
                !field.varies() && !isOptional(field.part()) && (root.itemCount() > 1 || isLabel(field.part())));
        if (fields.size() <= MAX_FIELDS) {
            markPeople(fields);
        }
        markTitle(fields);
        for (TemplateBox part : root.all()) {
            addressField(part, "src", TextKind.PICTURE)
                    .filter(picture -> fields.size() < MAX_FIELDS || picture.varies())
                    .ifPresent(fields::add);
            addressField(part, "href", TextKind.LINK).filter(Field::varies).ifPresent(fields::add);
        }
        return fields;
    }

    private static boolean isOptional(TemplateBox part) {
        return !IntStream.range(0, part.itemCount()).allMatch(part::isIn)
                && part.ancestry().noneMatch(outer -> outer.box().action() != null);
    }

    private Field textField(int index) {
        TemplateBox part = texts.get(index);
        List<TextValue> values = valuesOf(part);
        Field plain = new Field(part, TextKind.TEXT, values, List.of());
        TextValue sample = plain.sample();
        List<String> named = new ArrayList<>(List.of(sample.label()));
        labelOf(index, sample.value().matches("\\D?\\d[\\d.,]* ?[kKmMbB+]\\+?") ? TextKind.NUMBER : sample.kind())
                .ifPresent(label -> {
                    labels.add(label);
                    named.add(0, label.box().text());
                });
        List<String> hints = NameHints.of(part, named);
        return new Field(
                part, sample.kind() == TextKind.TEXT ? kindOfText(plain, hints) : sample.kind(), values, hints);
    }

    /** The items must agree on the kind of value and on the words around it. */
    private static List<TextValue> valuesOf(TemplateBox part) {
        List<String> shown = part.values(Box::text);
        List<TextValue> parsed = shown.stream().map(TextValue::of).toList();
        long forms = parsed.stream()
                .filter(text -> !text.value().isEmpty())
                .map(text -> List.of(
                        text.before(),
                        text.after().replaceFirst("s\\b", ""),
                        text.kind(),
                        text.value().replaceAll("\\P{Sc}", "")))
                .distinct()
                .count();
        return forms == 1 ? parsed : shown.stream().map(TextValue::whole).toList();
    }

    private static TextKind kindOfText(Field field, List<String> hints) {
        int longest = field.values().stream().mapToInt(String::length).max().orElse(0);
        if (longest > NOTE_LENGTH) {
            return TextKind.NOTE;
        }
        if (hints.stream().anyMatch(PERSON_HINT.asMatchPredicate()) && areNames(field)) {
            return TextKind.PERSON;
        }
        boolean isPill = field.part()
                .ancestry()
                .skip(1)
                .limit(2)
                .map(TemplateBox::box)
                .anyMatch(box -> box.isPainted()
                        && !box.display().startsWith("table")
                        && box.style().has("border-top-left-radius")
                        && box.style().inset("top") <= 10
                        && box.allText()
                                .strip()
                                .equals(field.part().box().text().strip())
                        && !Avatars.isRound(box));
        return longest <= 24
                        && (isPill
                                || hints.stream().anyMatch(CHOICE_HINT.asMatchPredicate())
                                || ColumnNames.ofChoices(field.values()).isPresent())
                ? TextKind.CHOICE
                : TextKind.TEXT;
    }

    /** The fixed words just before a value, or just after a figure, in a box that holds little else. */
    private Optional<TemplateBox> labelOf(int index, TextKind kind) {
        return IntStream.of(index - 1, index + 1)
                .filter(other -> other >= 0 && other < texts.size() && (other < index || kind.isNumber()))
                .filter(other -> mayBeLabel(texts.get(other)) && names(other, index, kind))
                .mapToObj(texts::get)
                .findFirst();
    }

    private boolean mayBeLabel(TemplateBox text) {
        String words = text.box().text().strip();
        return !labels.contains(text)
                && !text.varies(text.values(Box::text))
                && words.length() <= NameHints.MAX_LABEL
                && TextValue.of(words).kind() == TextKind.TEXT
                && !isInButton(text)
                && !words.matches("(?i)" + TextValue.MONTH);
    }

    /** A label that says that it is one names whatever follows it. Any other names only a date or a figure that it is paired with. */
    private boolean names(int labelIndex, int valueIndex, TextKind kind) {
        TemplateBox label = texts.get(labelIndex);
        TemplateBox value = texts.get(valueIndex);
        String words = label.box().text().strip();
        boolean precedes = labelIndex < valueIndex;
        if (words.endsWith(":")
                || isWithin(label, "dt|label")
                || (precedes && LABEL.matcher(words).matches())) {
            return precedes
                    && label.distanceTo(value) <= (isWithin(label, "label") ? 4 : NEAR)
                    && !labels.contains(value);
        }
        return kind != TextKind.TEXT
                && !isWithin(label, "h[1-4]")
                && isPair(Math.min(labelIndex, valueIndex), label, value);
    }

    /** Whether two texts are the first in their smallest common box, with the label no larger than the value. */
    private boolean isPair(int first, TemplateBox label, TemplateBox value) {
        List<TemplateBox> around = label.ancestry().toList();
        TemplateBox common =
                value.ancestry().filter(around::contains).findFirst().orElse(root);
        IntPredicate isInside = index -> index >= 0
                && index < texts.size()
                && texts.get(index).ancestry().anyMatch(common::equals);
        double larger = value.box().style().fontSize() - label.box().style().fontSize();
        boolean isBolder =
                label.box().style().has("font-weight") && !value.box().style().has("font-weight");
        return !isInside.test(first - 1)
                && (larger > 4
                        || (larger >= 0
                                && !isBolder
                                && !isInside.test(first + 2)
                                && !NAME.matcher(label.box().text().strip()).matches()));
    }

    private boolean isLabel(TemplateBox text) {
        return labels.contains(text)
                || text.box().text().strip().endsWith(":")
                || FIXED_WORD.matcher(text.box().text().strip()).matches()
                || isInButton(text)
                || isWithin(text, "thead|dt|label|legend|caption");
    }

    private static boolean isWithin(TemplateBox text, String tags) {
        return text.ancestry().anyMatch(outer -> outer.box().tag().matches(tags));
    }

    private static boolean isInButton(TemplateBox text) {
        return text.ancestry()
                .limit(4)
                .map(TemplateBox::box)
                .anyMatch(box -> box.action() != null || ButtonActions.isButton(box));
    }

    private static boolean areNames(Field field) {
        return field.values().stream()
                .allMatch(value -> value.isEmpty() || NAME.matcher(value).matches());
    }

    /** A name is a person's if it is the nearest to a round picture, or to its own initials. */
    private void markPeople(List<Field> fields) {
        for (TemplateBox avatar : root.all().stream()
                .filter(part -> Avatars.isAvatar(part.box()))
                .limit(MAX_FIELDS)
                .toList()) {
            fields.stream()
                    .filter(field -> (field.kind() == TextKind.TEXT || field.kind() == TextKind.PERSON)
                            && areNames(field)
                            && Avatars.mayShow(avatar, field))
                    .filter(field -> field.part().distanceTo(avatar) <= NEAR)
                    .min(Comparator.comparingInt(field -> field.part().distanceTo(avatar)))
                    .ifPresent(name -> fields.set(fields.indexOf(name), name.as(TextKind.PERSON)));
        }
    }

    /** The heading, or else the most prominent text that has no other name. */
    private static void markTitle(List<Field> fields) {
        Comparator<Field> prominence = Comparator.comparing((Field field) ->
                        isWithin(field.part(), "h[1-6]") || field.hints().contains("title"))
                .thenComparingDouble(field -> field.part().box().style().fontSize())
                .thenComparing(field -> field.part().box().style().has("font-weight"));
        boolean isAboutPerson = fields.stream()
                .filter(field -> !field.kind().isNumber())
                .max(prominence)
                .filter(field -> field.kind() == TextKind.PERSON)
                .isPresent();
        fields.stream()
                .filter(field -> field.kind() == TextKind.TEXT
                        && !isAboutPerson
                        && field.sample().value().matches(".*\\p{L}{3}.*")
                        && !Avatars.isInitials(field.part()))
                .filter(field -> field.hints().isEmpty()
                        || field.hints().get(0).matches("(?i)title|name|heading|task|subject|project|item|product")
                        || isWithin(field.part(), "h[1-6]"))
                .max(prominence)
                .ifPresent(title -> fields.set(fields.indexOf(title), title.as(TextKind.TITLE)));
    }

    private static Optional<Field> addressField(TemplateBox part, String attribute, TextKind kind) {
        if (!part.box().attributes().containsKey(attribute)) {
            return Optional.empty();
        }
        List<String> addresses = part.values(box -> box.attributes().getOrDefault(attribute, ""));
        Field field =
                new Field(part, kind, addresses.stream().map(TextValue::whole).toList(), List.of());
        return Optional.of(field)
                .filter(own ->
                        addresses.stream().noneMatch(Placeholder::occursIn) && (own.varies() || part.itemCount() == 1));
    }
}
