package dev.listwright.ui.outline;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.text.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;

/** The items for a formatter's elements. Those already under the root are reused, so that what is folded stays folded. */
final class OutlineTree {
    private final TreeItem<Integer> root;
    private final Map<Integer, Problem> worstProblems;
    private final Map<Integer, TreeItem<Integer>> byElement = new HashMap<>();

    OutlineTree(TreeItem<Integer> root, @Nullable Formatter formatter, Map<Integer, Problem> worstProblems) {
        this.root = root;
        this.worstProblems = worstProblems;
        root.setExpanded(true);
        if (formatter != null) {
            update(
                    root,
                    List.copyOf(formatter.roots().values()),
                    top -> formatter.kind().isElement()
                            ? ""
                            : formatter.partOf(top).label());
        }
    }

    TreeItem<Integer> root() {
        return root;
    }

    Map<Integer, TreeItem<Integer>> byElement() {
        return byElement;
    }

    private void update(TreeItem<Integer> parent, List<Element> elements, Function<Element, String> role) {
        List<TreeItem<Integer>> items = parent.getChildren();
        if (items.size() > elements.size()) {
            items.subList(elements.size(), items.size()).clear();
        }
        List<OutlineItem> added = new ArrayList<>();
        for (int index = 0; index < elements.size(); index++) {
            Element element = elements.get(index);
            Problem problem = worstProblems.get(element.id());
            Supplier<OutlineEntry> entry = () -> OutlineEntry.of(element, role.apply(element), problem);
            OutlineItem item =
                    index < items.size() ? (OutlineItem) items.get(index) : new OutlineItem(element.id(), entry);
            item.update(element.id(), entry);
            byElement.put(element.id(), item);
            Element.Card card = element.behaviour().card();
            update(
                    item,
                    element.inner(),
                    inner -> card != null && card.content().id() == inner.id() ? "Card" : "");
            if (index >= items.size()) {
                added.add(item);
            }
        }
        if (!added.isEmpty()) {
            items.addAll(added);
        }
    }
}
