package dev.listwright.convert.box;

import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.Context;
import dev.listwright.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.nodes.Document;

/**
 * A mockup's boxes, with nothing left in them that SharePoint lacks.
 *
 * @param likeItems how many like cards or rows the mockup has; 0 if no template can be made
 */
public record BoxTree(Box root, int likeItems) {
    private static final int TILE_WIDTH = 280;
    private static final int WIDEST_TILE = 720;

    /**
     * What to make of a page.
     *
     * @param selector for the part to convert; empty to have it found
     */
    public record Choices(FormatterKind kind, String selector, boolean template, boolean gradientBands) {}

    /** @param bind is given the items, or the one root, and gives the box that stands for them all */
    public static BoxTree of(
            Mockup mockup,
            Document document,
            Cascade cascade,
            Choices choices,
            Function<List<Box>, Box> bind,
            ConversionNotes notes)
            throws InputException {
        Box body = new BoxBuilder(mockup, cascade, notes).build(document);
        WhiteSpace.trim(body);
        new HiddenBoxes(document.selectFirst("script") != null, notes).settle(body);
        if (body.children().isEmpty()) {
            throw new InputException("The mockup has nothing to show: no text and no visible element.");
        }
        boolean isChosen = !choices.selector().isBlank();
        List<Box> path =
                isChosen ? RootChooser.select(body, document, choices.selector()) : RootChooser.choose(body, notes);
        Optional<RepeatedItems> repeats =
                RepeatedItems.around(path).filter(like -> isChosen).or(() -> RepeatedItems.within(path));
        CssFallbacks fallbacks = new CssFallbacks(choices.gradientBands(), notes);
        Box root;
        if (choices.template() && repeats.isPresent()) {
            List<Box> items = repeats.get().prepare(notes);
            RootBox.Room room = RootBox.Room.of(repeats.get().pathTo(items.get(0)));
            items.forEach(item -> fallbacks.lower(
                    item, room.limited() ? new CssFallbacks.Room(room.width(), true) : roomFor(item, choices.kind())));
            root = repeats.get().root(bind.apply(items), choices.kind(), notes);
            fallbacks.lower(root, roomFor(root, choices.kind()));
        } else {
            root = RootBox.of(path, choices.kind(), notes);
            fallbacks.lower(root, roomFor(root, choices.kind()));
            root = bind.apply(List.of(root));
        }
        new BoxPruner(notes).prune(root, false);
        return new BoxTree(root, repeats.map(RepeatedItems::count).orElse(0));
    }

    private static CssFallbacks.Room roomFor(Box root, FormatterKind kind) {
        return kind == FormatterKind.GALLERY
                ? new CssFallbacks.Room(tileWidth(root), true)
                : new CssFallbacks.Room(Context.Viewport.DESKTOP.width(), false);
    }

    /** The likely size of the content as a tile. */
    public Context.Viewport size() {
        double width = tileWidth(root);
        return new Context.Viewport((int) Math.ceil(width), (int) Math.ceil(SizeEstimate.height(root, width)));
    }

    private static double tileWidth(Box root) {
        ComputedStyle style = root.style();
        if (style.pixels("width").isPresent() || style.pixels("max-width").orElse(Double.NaN) <= WIDEST_TILE) {
            return SizeEstimate.contentWidth(root, Context.Viewport.DESKTOP.width()) + style.inset("left", "right");
        }
        boolean sideBySide = root.isGrid()
                || (root.isFlex() && !root.isColumn())
                || root.display().equals("table");
        double fixed = root.all().stream()
                        .filter(box -> box.style().pixels("width").isPresent()
                                || box.style().pixels("max-width").isPresent())
                        .mapToDouble(SizeEstimate::width)
                        .max()
                        .orElse(0)
                + style.inset("left", "right");
        boolean isOneThing = root.children().size() == 1
                && root.isFlex()
                && root.children().get(0).style().pixels("width").isPresent();
        return isOneThing
                ? fixed
                : Math.max(
                        TILE_WIDTH, Math.max(fixed, sideBySide ? Math.min(SizeEstimate.width(root), WIDEST_TILE) : 0));
    }
}
