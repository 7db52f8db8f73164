package dev.listwright.list;

import static dev.listwright.list.ListReader.strings;

import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the one view of a list file, or the named views of a design. */
record ViewReader(JsonDocument document) {
    private static final int MAX_FILTER_DEPTH = 50;

    List<NamedView> views(Json root) throws InputException {
        List<NamedView> views = new ArrayList<>();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Json view : root.list("views")) {
            String name = view.string("name")
                    .filter(text -> !text.isBlank())
                    .orElseThrow(() -> refusal(view, "This view has no \"name\"."));
            if (!names.add(name)) {
                throw refusal(view, "There are two views named " + Wording.quote(name) + ".");
            }
            ViewType type = ViewType.withKey(view.string("type").orElse("list"))
                    .orElseThrow(() -> refusal(
                            view.get("type").orElse(view),
                            "A view's type is one of: list, compact, gallery, board, calendar."));
            views.add(new NamedView(name, type, settings(view).withLibrary(root.flag("library"))));
        }
        return views;
    }

    ViewSettings settings(Json view) throws InputException {
        Map<String, Total> totals = new HashMap<>();
        for (Json.Member member : view.get("totals").map(Json::members).orElse(List.of())) {
            String key = member.value().scalar().orElse("");
            totals.put(
                    member.name(),
                    Arrays.stream(Total.values())
                            .filter(total -> total.name().equalsIgnoreCase(key))
                            .findFirst()
                            .orElseThrow(() -> refusal(
                                    member.value(),
                                    "A total is one of: count, sum, average, minimum, maximum, deviation, variance.")));
        }
        List<ViewSettings.Sort> sort = view.list("sort").stream()
                .map(key -> new ViewSettings.Sort(
                        key.string("field").or(key::scalar).orElse(""), key.flag("descending")))
                .toList();
        return new ViewSettings(
                Set.copyOf(strings(view, "hidden")),
                sort,
                strings(view, "groupBy").stream().limit(2).toList(),
                totals,
                view.flag("compact"),
                view.flag("library"),
                widths(view),
                strings(view, "order"),
                group(view.get("filter").orElse(view), 0));
    }

    private Map<String, Integer> widths(Json view) throws InputException {
        Map<String, Integer> widths = new HashMap<>();
        for (Json.Member member : view.get("widths").map(Json::members).orElse(List.of())) {
            String written = member.value().scalar().orElse("").strip();
            int pixels = written.matches("\\d{1,5}(\\.\\d+)?") ? (int) Math.round(Double.parseDouble(written)) : -1;
            if (written.equalsIgnoreCase("fit")) {
                widths.put(member.name(), ViewSettings.FIT);
            } else if (pixels >= ViewSettings.NARROWEST && pixels <= ViewSettings.WIDEST) {
                widths.put(member.name(), pixels);
            } else {
                throw refusal(
                        member.value(),
                        "A width is a number of pixels from " + ViewSettings.NARROWEST + " to " + ViewSettings.WIDEST
                                + ", or \"fit\".");
            }
        }
        return widths;
    }

    private ViewFilter.Group group(Json filter, int depth) throws InputException {
        if (depth > MAX_FILTER_DEPTH) {
            throw refusal(filter, "The filter is nested deeper than the limit of " + MAX_FILTER_DEPTH + " levels.");
        }
        boolean any = filter.get("any").isPresent();
        List<ViewFilter> parts = new ArrayList<>();
        for (Json part : filter.get("field").isPresent() ? List.of(filter) : filter.list(any ? "any" : "all")) {
            parts.add(part.get("field").isPresent() ? condition(part) : group(part, depth + 1));
        }
        return new ViewFilter.Group(any, parts);
    }

    private ViewFilter condition(Json json) throws InputException {
        String key = json.string("test").orElse(ViewFilter.Test.EQUALS.key());
        List<String> keys =
                Stream.of(ViewFilter.Test.values()).map(ViewFilter.Test::key).toList();
        if (!keys.contains(key)) {
            throw refusal(json.get("test").orElse(json), "A filter's test is one of: " + String.join(", ", keys) + ".");
        }
        return new ViewFilter.Condition(
                json.string("field").orElse(""),
                List.of(ViewFilter.Test.values()).get(keys.indexOf(key)),
                json.string("value").orElse(""));
    }

    private InputException refusal(Json where, String message) {
        return new InputException(document.text(), where.range(), message);
    }
}
