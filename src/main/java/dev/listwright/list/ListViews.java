package dev.listwright.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The views of a list, of which there is at least one. The first is the default, and no two share a name.
 *
 * @param currentIndex the view that is being looked at, which is not saved
 */
public record ListViews(List<NamedView> all, int currentIndex) {
    public ListViews {
        all = List.copyOf(all);
        Objects.checkIndex(currentIndex, all.size());
    }

    public static ListViews of(ViewSettings settings) {
        return new ListViews(List.of(NamedView.first(settings)), 0);
    }

    public NamedView current() {
        return all.get(currentIndex);
    }

    public List<String> names() {
        return all.stream().map(NamedView::name).toList();
    }

    /** As in SharePoint, case does not count. */
    public OptionalInt indexOf(String name) {
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).name().equalsIgnoreCase(name))
                .findFirst();
    }

    public OptionalInt firstWith(ViewType layout) {
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).type().layout() == layout.layout())
                .findFirst();
    }

    /** The wanted name, or if that is taken, that name with a number. */
    public String freeName(String wanted) {
        String name = wanted;
        for (int number = 2; indexOf(name).isPresent(); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    public ListViews withCurrent(int index) {
        return new ListViews(all, Math.min(index, all.size() - 1));
    }

    /** Adds a view at the end, under a free name. */
    public ListViews add(NamedView added) {
        return new ListViews(
                Stream.concat(all.stream(), Stream.of(added.withName(freeName(added.name()))))
                        .toList(),
                currentIndex);
    }

    /** Changes the current view's settings. Whether the items are files holds for every view. */
    public ListViews withSettings(ViewSettings changed) {
        List<NamedView> views = new ArrayList<>(mapSettings(own -> own.withLibrary(changed.library())).all);
        views.set(currentIndex, current().withSettings(changed));
        return new ListViews(views, currentIndex);
    }

    public ListViews mapSettings(UnaryOperator<ViewSettings> change) {
        return new ListViews(
                all.stream()
                        .map(view -> view.withSettings(change.apply(view.settings())))
                        .toList(),
                currentIndex);
    }
}
