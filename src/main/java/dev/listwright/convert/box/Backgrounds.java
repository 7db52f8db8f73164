package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.formatter.Attributes;
import dev.listwright.look.Colour;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Replaces background images: a gradient with boxes or a flat colour, a picture with an {@code img} behind the content. */
final class Backgrounds {
    private Backgrounds() {}

    /** The one colour nearest to all of a background but its pictures. */
    static Colour flatColour(ComputedStyle style) {
        Colour flat = style.colour("background-color").orElse(Colour.TRANSPARENT);
        for (CssTerm layer : style.is("background-clip", "text") ? List.<CssTerm>of() : fromBack(style)) {
            flat = Gradient.of(layer, style)
                    .map(Gradient::mean)
                    .orElse(Colour.TRANSPARENT)
                    .over(flat);
        }
        return flat;
    }

    private static List<CssTerm> fromBack(ComputedStyle style) {
        List<CssTerm> layers = new ArrayList<>(style.terms("background-image"));
        layers.removeIf(term -> !(term instanceof CssTerm.Call));
        Collections.reverse(layers);
        return layers;
    }

    /** @param bands whether a smooth gradient becomes bands, as opposed to one colour */
    static void lower(Box box, boolean bands, ConversionNotes notes) {
        ComputedStyle style = box.style();
        Stream.of("border-image", "border-image-source")
                .flatMap(name -> Gradient.of(style.terms(name).get(0), style).stream())
                .findFirst()
                .ifPresent(gradient -> colourBorder(box, gradient, notes));
        if (!style.has("background-image")) {
            return;
        }
        List<CssTerm> layers = fromBack(style);
        // Of two backgrounds, the one behind shows through a clear border.
        if (layers.size() == 2 && style.hasBorder("top") && style.is("border-top-color", "transparent")) {
            Gradient.of(layers.get(0), style).ifPresent(gradient -> {
                colourBorder(box, gradient, notes);
                layers.remove(0);
            });
        }
        int behind = 0;
        for (CssTerm layer : layers) {
            Gradient gradient = Gradient.of(layer, style).orElse(null);
            if (layer instanceof CssTerm.Call call
                    && call.name().equals("url")
                    && !call.arguments().isEmpty()
                    && call.arguments().get(0) instanceof CssTerm.Quoted address) {
                behind += addPicture(box, address.value(), behind, notes) ? 1 : 0;
            } else if (gradient == null) {
                box.lost(notes, "background-image", "The background " + Wording.quote(layer.text()) + " was dropped.");
            } else if (canDraw(box, gradient) && (gradient.isStepped() || bands)) {
                box.changed(
                        notes,
                        "background-image",
                        "SharePoint has no gradients, so this one is drawn "
                                + (gradient.isStepped() ? "from flat parts." : "in bands."));
                boolean isBare = box.children().isEmpty()
                        && layers.size() == 1
                        && style.inset("top", "right", "bottom", "left") == 0
                        && !box.isIcon();
                GradientBoxes.fill(isBare ? box : addLayer(box, "div", behind++), gradient);
            } else {
                box.lost(
                        notes,
                        "background-image",
                        "SharePoint has no gradients, so this one became the flat colour "
                                + gradient.mean().css() + ".");
                flatten(behind > 0 ? addLayer(box, "div", behind++) : box, gradient.mean());
            }
        }
        style.reset("background-(image|clip)");
    }

    private static void colourBorder(Box box, Gradient gradient, ConversionNotes notes) {
        String flat = gradient.mean().css();
        box.lost(
                notes,
                "border-top-style",
                "SharePoint has no gradients, so the border became the flat colour " + flat + ".");
        ComputedStyle.SIDES.forEach(side -> box.style().set("border-" + side + "-color", flat));
        box.style().reset("border-image.*");
    }

    /** A box that was positioned to hold its layers would now cover the avatar or the badge that overlaps it. */
    static void keepBehind(Box layered, Box parent) {
        for (Box other : parent.children()) {
            ComputedStyle style = other.style();
            boolean overlaps = Stream.concat(Stream.of(other), other.children().stream())
                    .anyMatch(box -> box.style().margin("top") < 0);
            if (!other.equals(layered)
                    && !style.has("z-index")
                    && (other.isAbsolute() ? other.hasContent() : overlaps)) {
                style.set("position", other.isAbsolute() ? "absolute" : "relative")
                        .set("z-index", "1");
            }
        }
    }

    /** Not one that is tiled as a pattern, or that paints letters. */
    private static boolean canDraw(Box box, Gradient gradient) {
        return gradient.form() != Gradient.Form.REPEATING
                && !box.isReplaced()
                && !box.display().startsWith("table")
                && (!box.display().equals("inline")
                        || box.children().isEmpty()
                        || box.style().has("height"))
                && !box.style().is("background-clip", "text")
                && !box.style().get("background-size").contains("px");
    }

    private static void flatten(Box box, Colour flat) {
        ComputedStyle style = box.style();
        boolean fillsText = style.is("background-clip", "text");
        style.set(
                fillsText ? "color" : "background-color",
                flat.over(style.colour("background-color").orElse(Colour.TRANSPARENT))
                        .css());
        if (fillsText) {
            box.all().stream()
                    .filter(inner -> inner.style().is("color", "transparent"))
                    .forEach(inner -> inner.style().copy("color", style));
        }
    }

    private static boolean addPicture(Box box, String address, int index, ConversionNotes notes) {
        Optional<String> refusal =
                box.isReplaced() ? Optional.of("A picture cannot hold another.") : Attributes.refusal(address);
        if (refusal.isPresent()) {
            box.lost(notes, "background-image", "The background picture was dropped. " + refusal.get());
            return false;
        }
        box.changed(
                notes,
                "background-image",
                "SharePoint refuses url(), so the background became an img that fills the element.");
        Box picture = addLayer(box, "img", index);
        picture.attributes().put("src", address);
        picture.attributes().put("alt", "");
        picture.style().set("object-fit", box.style().is("background-size", "contain") ? "contain" : "cover");
        return true;
    }

    /** A z-index on the box keeps the layer, which has a negative one, in front of the box's own colour. */
    static Box addLayer(Box box, String tag, int index) {
        ComputedStyle style = box.style();
        Box layer = new Box(
                tag,
                style.inherit()
                        .set("display", "block")
                        .set("position", "absolute")
                        .set("top", "0")
                        .set("left", "0")
                        .set("width", "100%")
                        .set("height", "100%")
                        .set("z-index", "-1"),
                box.origin());
        ComputedStyle.CORNERS.forEach(corner -> layer.style().copy("border-" + corner + "-radius", style));
        style.set("position", style.has("position") ? style.get("position") : "relative")
                .set("z-index", style.has("z-index") ? style.get("z-index") : "0");
        box.children().add(index, layer);
        return layer;
    }
}
