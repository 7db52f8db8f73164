package dev.listwright.convert.box;

import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/** Finds the part of a page that is the mockup, as opposed to what only places it there. */
final class RootChooser {
    private static final Pattern FOOTER = Pattern.compile("(?i).*(footer|attribution|credit|copyright).*");

    private RootChooser() {}

    /** The boxes from the body down to that part. */
    static List<Box> choose(Box body, ConversionNotes notes) {
        List<Box> path = new ArrayList<>(List.of(body));
        int chosen = 0;
        for (Optional<Box> next = within(body); next.isPresent(); next = within(next.get())) {
            Box box = next.get();
            boolean wasPage = path.get(path.size() - 1).fillsScreen();
            path.add(box);
            if (wasPage || box.fillsScreen() || (box.isPainted() && !box.isInline())) {
                chosen = path.size() - 1;
            }
        }
        for (int level = 0; level < chosen; level++) {
            Box kept = path.get(level + 1);
            path.get(level).children().stream()
                    .filter(other -> !other.equals(kept) && other.hasContent())
                    .forEach(other -> notes.changed(
                            other.origin(), "This belongs to the page around the mockup, so it is left out."));
        }
        return path.subList(0, chosen + 1);
    }

    /** The boxes from the body down to the first element that a selector matches. */
    static List<Box> select(Box body, Document document, String selector) throws InputException {
        Set<Element> matching = Collections.newSetFromMap(new IdentityHashMap<>());
        try {
            matching.addAll(document.select(selector));
        } catch (Selector.SelectorParseException | IllegalArgumentException invalid) {
            throw new InputException(Wording.quote(selector) + " could not be read as a CSS selector.");
        }
        List<Box> path = body.pathTo(box -> box.element() != null && matching.contains(box.element()));
        if (path.isEmpty()) {
            throw new InputException(
                    (matching.isEmpty() ? "Nothing in the mockup matches " : "Nothing that shows matches ")
                            + Wording.quote(selector) + ".");
        }
        return path;
    }

    /** The one thing that a page, or a box without a look of its own, holds. */
    private static Optional<Box> within(Box box) {
        List<Box> content = box.children();
        if (box.fillsScreen()) {
            content = withoutFurniture(box);
        } else if (box.isPainted()
                || !box.classes().isEmpty()
                || box.style().pixels("height").isPresent()
                || box.attributes().containsKey("href")
                || box.display().startsWith("table")
                || content.stream().anyMatch(Box::isAbsolute)) {
            return Optional.empty();
        }
        return content.size() == 1 && !content.get(0).isText() ? Optional.of(content.get(0)) : Optional.empty();
    }

    /** A page's content, without its footer, its fixed corners, and the shapes that decorate it. */
    private static List<Box> withoutFurniture(Box page) {
        List<Box> content = page.children().stream()
                .filter(box -> !box.tag().equals("footer")
                        && !FOOTER.matcher(box.role()
                                        + (box.element() == null
                                                ? ""
                                                : box.element().id()))
                                .matches()
                        && !box.style().is("position", "fixed")
                        && !(box.isAbsolute() && box.allText().isBlank())
                        && (box.hasContent() || box.all().stream().anyMatch(Box::isPainted)))
                .toList();
        boolean centres = (page.isFlex() || page.isGrid())
                && Stream.of("align-items", "justify-content")
                        .anyMatch(name -> page.style().is(name, "center"));
        boolean isCardWithSmallPrint = centres
                && content.size() == 2
                && content.get(0).isPainted()
                && content.get(0).all().size() > 3
                && content.get(1).all().stream()
                        .allMatch(box -> !box.isPainted()
                                && !box.isReplaced()
                                && box.style().fontSize() < 16);
        return content.isEmpty() ? page.children() : isCardWithSmallPrint ? content.subList(0, 1) : content;
    }
}
