package dev.listwright.lint;

import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Keys;
import dev.listwright.formatter.Keys.Place;
import dev.listwright.formatter.Styles;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.lint.Finding.Fix;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import dev.listwright.text.TextEdit;
import dev.listwright.text.Wording;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds each key of the document against the catalogue. Keys that resemble nothing are taken for notes. */
record KeyCheck(LintRun review) implements Check {
    private static final List<Place> TOPS =
            List.of(Place.LIST, Place.GALLERY, Place.CALENDAR, Place.FORM_BODY, Place.ELEMENT);
    /** What people write for want of knowing the key. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "textContent",
            "txtContent",
            "text",
            "txtContent",
            "innerText",
            "txtContent",
            "elementType",
            "elmType",
            "attrs",
            "attributes",
            "child",
            "children");

    /** Keys whose values the readers and other checks judge. */
    private static final Set<String> JUDGED_ELSEWHERE = Set.of("elmType", "forEach", "action", "operator", "operands");

    private static final Pattern BOOLEAN = Pattern.compile("(?i)true|false");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    private record Visit(Json json, Place place) {}

    @Override
    public void document() {
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(
                review.formatter().settings(), Place.topOf(review.formatter().kind()))));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            checkObject(visit.json(), visit.place(), pending);
        }
    }

    private void checkObject(Json object, Place place, Deque<Visit> pending) {
        List<Json.Member> members = object.distinctMembers();
        if (members.size() < object.members().size()) {
            checkRepeats(object);
        }
        for (Json.Member member : members) {
            Keys.Key key = Keys.named(place, member.name()).orElse(null);
            if (key != null) {
                checkValue(key, member.value());
            } else if (!Keys.at(place).isEmpty()) {
                checkUnknown(object, member, place);
            }
            for (Json inner : member.value() instanceof Json.Arr list ? list.items() : List.of(member.value())) {
                if (inner instanceof Json.Obj) {
                    place.under(member.name()).ifPresent(under -> pending.push(new Visit(inner, under)));
                }
            }
        }
        switch (place) {
            case COMMAND -> require(object, "key", "SharePoint cannot tell which command to change");
            case CARD_PROPS -> require(object, "formatter", "no card opens");
            case ACTION -> require(object, "action", "a click does nothing");
            default -> {}
        }
    }

    private void require(Json object, String key, String consequence) {
        if (object.members().stream().noneMatch(member -> member.name().equalsIgnoreCase(key))) {
            review.report(Rule.MISSING_KEY.at(
                    new Range(object.range().start(), object.range().start() + 1),
                    "This has no \"" + key + "\", so " + consequence + ". Add one."));
        }
    }

    private void checkRepeats(Json object) {
        Map<String, Json> later = new HashMap<>();
        for (int index = object.members().size() - 1; index >= 0; index--) {
            Json.Member member = object.members().get(index);
            Json winner = later.putIfAbsent(member.name(), member.value());
            if (winner != null && !member.name().toLowerCase(Locale.ROOT).contains("comment")) {
                int position = index;
                boolean same = winner.scalar().isPresent()
                        && winner.scalar().equals(member.value().scalar());
                review.report(Rule.DUPLICATE_KEY.at(
                                same ? Severity.HINT : Severity.WARNING,
                                member.keyRange(),
                                Wording.quote(member.name())
                                        + " is set again further on, and SharePoint uses only the last. Remove one."))
                        .fixedBy(() -> new Fix("Remove this one", review.edits().removeAt(object, position)));
            }
        }
    }

    private void checkUnknown(Json owner, Json.Member member, Place place) {
        String name = member.name();
        String ignored = "SharePoint ignores " + Wording.quote(name);
        List<String> known = Keys.at(place).stream()
                .map(Keys.Key::name)
                .filter(key -> !key.equals("$schema"))
                .toList();
        Optional<String> meant = Wording.nearest(name, known)
                .or(() -> Optional.ofNullable(SYNONYMS.get(name)).filter(known::contains))
                .filter(key -> owner.member(key).isEmpty());
        String group = place != Place.ELEMENT
                ? ""
                : Styles.named(name).isPresent() ? "style" : Attributes.isAllowed(name) ? "attributes" : "";
        boolean isTop = owner.range().equals(review.formatter().settings().range());
        if (meant.isPresent()) {
            review.report(Rule.MISSPELLED_KEY.at(
                            member.keyRange(),
                            ignored + (meant.get().equalsIgnoreCase(name) ? ", since keys are case-sensitive" : "")
                                    + ". Write " + Wording.quote(meant.get()) + "."))
                    .fixedBy(() -> review.rename(member, meant.get()));
        } else if (!group.isEmpty()) {
            review.report(Rule.MISPLACED_KEY.at(member.keyRange(), ignored + " here. Put it inside \"" + group + "\"."))
                    .perhapsFixedBy(() -> moveInto(owner, member, group));
        } else if (name.equals("$schema")) {
            return;
        } else if (isTop && TOPS.stream().anyMatch(top -> Keys.named(top, name).isPresent())) {
            review.report(Rule.MISPLACED_KEY.at(
                            member.keyRange(),
                            ignored + " at the top of a "
                                    + review.formatter().kind().label().toLowerCase(Locale.ROOT)
                                    + ". It belongs to another kind of formatter; remove it."))
                    .fixedBy(() -> review.remove(owner, name));
        } else if (place != Place.ELEMENT && Keys.named(Place.ELEMENT, name).isPresent()) {
            review.report(Rule.MISPLACED_KEY.at(
                    member.keyRange(), ignored + " here. It belongs on an element; check the brackets around it."));
        } else if (place == Place.ELEMENT
                && Stream.of(Place.CARD_PROPS, Place.ACTION)
                        .anyMatch(inner -> Keys.named(inner, name).isPresent())) {
            review.report(Rule.MISPLACED_KEY.at(
                    member.keyRange(),
                    ignored + " here. Put it inside \""
                            + (Keys.named(Place.ACTION, name).isPresent() ? "customRowAction" : "customCardProps")
                            + "\"."));
        }
    }

    private Optional<Fix> moveInto(Json owner, Json.Member member, String group) {
        if (owner.get(group)
                .filter(present -> !(present instanceof Json.Obj)
                        || present.member(member.name()).isPresent())
                .isPresent()) {
            return Optional.empty();
        }
        JsonEdits edits = review.edits();
        Map<String, Object> moved = Map.of(member.name(), edits.copy(member.value()));
        TextEdit edit = owner.member(group).isEmpty()
                ? EditMerger.both(edits.text(), edits.rename(member, group), edits.replace(member.value(), moved))
                : EditMerger.both(
                        edits.text(),
                        edits.remove(owner, member.name()),
                        edits.set(owner, List.of(group, member.name()), edits.copy(member.value())));
        return Optional.of(new Fix("Move into " + group, edit));
    }

    private void checkValue(Keys.Key key, Json value) {
        if (value instanceof Json.Null
                || value.scalar().equals(Optional.of(""))
                || JUDGED_ELSEWHERE.contains(key.name())) {
            return;
        }
        if (key.isList() && !(value instanceof Json.Arr)) {
            review.report(Rule.KEY_VALUE.at(
                            value.range(),
                            key.name() + " must be a list, and SharePoint ignores " + value.kind()
                                    + ". Put it in [ ]."))
                    .fixedBy(() -> new Fix(
                            "Put it in a list",
                            review.edits().replace(value, List.of(review.edits().copy(value)))));
            return;
        }
        for (Json item : key.isList() ? value.items() : List.of(value)) {
            checkItem(key, item);
        }
    }

    private void checkItem(Keys.Key key, Json item) {
        String written = item.scalar().orElse("");
        String needed = switch (key.holds()) {
            case OBJECT -> item instanceof Json.Obj || key.inner() == Place.ELEMENT ? "" : "an object";
            case BOOLEAN -> BOOLEAN.matcher(written).matches() ? "" : "true or false";
            case NUMBER -> NUMBER.matcher(written).matches() ? "" : "a number, without a unit";
            case TEXT -> item instanceof Json.Str ? "" : "text";
            default -> "";
        };
        if (!needed.isEmpty()) {
            review.report(Rule.KEY_VALUE.at(
                    item.range(), key.name() + " must be " + needed + ", so SharePoint will probably ignore this."));
        } else if (!key.keywords().isEmpty() && !key.keywords().contains(written)) {
            review.report(Rule.KEY_VALUE.at(
                            key.name().equals("directionalHint") ? Severity.HINT : Severity.WARNING,
                            item.range(),
                            "SharePoint does not know " + Wording.quote(written) + " for " + key.name()
                                    + ". Use one of: " + String.join(", ", key.keywords()) + "."))
                    .perhapsFixedBy(
                            () -> Wording.nearest(written, key.keywords()).map(meant -> review.replace(item, meant)));
        }
    }
}
