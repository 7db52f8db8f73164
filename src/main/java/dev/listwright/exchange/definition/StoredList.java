package dev.listwright.exchange.definition;

import static java.util.stream.Collectors.joining;

import dev.listwright.exchange.caml.StoredField;
import dev.listwright.exchange.caml.StoredView;
import dev.listwright.list.MockList;
import dev.listwright.text.Excerpt;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list as a file describes it, gathered piece by piece. */
final class StoredList {
    private static final int NAMES_IN_A_NOTE = 60;

    private static final int MAX_FIELDS = 2_000;
    private static final int MAX_VIEWS = 500;

    final Map<String, StoredField> fields = new LinkedHashMap<>();
    final List<StoredView> views = new ArrayList<>();
    /** Each finds a row's value in a column. */
    final List<StoredValues> rows = new ArrayList<>();

    final Set<String> notes = new LinkedHashSet<>();
    String title;
    boolean isLibrary;
    /** Whether the list has columns that the file does not define. Then one that a formatter names is no mistake. */
    boolean isPartial;

    @Nullable
    Excerpt formLayout;

    StoredList(String title) {
        this.title = title;
    }

    void add(StoredField field) throws InputException {
        fields.put(field.name(), field);
        requireWithin(fields.size(), MAX_FIELDS, "columns");
    }

    /** In place of a view of the same name. */
    void add(StoredView view) throws InputException {
        views.removeIf(old -> old.view().name().equalsIgnoreCase(view.view().name()));
        views.add(view);
        requireWithin(views.size(), MAX_VIEWS, "views");
    }

    void add(StoredValues row) throws InputException {
        rows.add(row);
        requireWithin(rows.size(), MockList.MAX_ROWS, "rows");
    }

    private static void requireWithin(int count, int limit, String things) throws InputException {
        if (count > limit) {
            throw new InputException(
                    String.format(Locale.ROOT, "The list is over the limit of %,d %s.", limit, things));
        }
    }

    void noteSkipped(String what, Collection<String> names) {
        if (!names.isEmpty()) {
            List<String> distinct = names.stream().distinct().toList();
            int rest = distinct.size() - NAMES_IN_A_NOTE;
            notes.add(what + ": "
                    + distinct.stream()
                            .limit(NAMES_IN_A_NOTE)
                            .map(name -> Wording.shorten(name, 100))
                            .collect(joining(", "))
                    + (rest > 0 ? " and " + rest + " more." : "."));
        }
    }
}
