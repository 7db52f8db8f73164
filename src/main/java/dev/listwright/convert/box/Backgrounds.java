package dev.listwright.convert.box;

import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.css.CssColours;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.formatter.Attributes;
import dev.listwright.look.Colour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Replaces background images: a gradient with a flat colour, a picture with an {@code img} behind the content. */
final class Backgrounds {
    private Backgrounds() {}

    static void lower(Box box, ConversionNotes notes) {
        ComputedStyle style = box.style();
        if (!style.has("background-image")) {
            return;
        }
        List<CssTerm> layers = new ArrayList<>(style.terms("background-image"));
        Collections.reverse(layers);
        int behind = 0;
        for (CssTerm layer : layers) {
            if (layer instanceof CssTerm.Call call
                    && call.name().equals("url")
                    && !call.arguments().isEmpty()
                    && call.arguments().get(0) instanceof CssTerm.Quoted address) {
                behind += addPicture(box, address.value(), behind, notes) ? 1 : 0;
            } else if (layer instanceof CssTerm.Call gradient) {
                Optional<Colour> flat = Colour.average(gradient.arguments().stream()
                        .flatMap(term -> CssColours.of(term).stream())
                        .toList());
                box.lost(
                        notes,
                        "background-image",
                        "SharePoint refuses " + gradient.name() + "()"
                                + flat.map(colour -> ", so it became the flat colour " + colour.css())
                                        .orElse("") + ".");
                if (flat.isPresent() && behind > 0) {
                    addLayer(box, "div", behind++)
                            .style()
                            .set("background-color", flat.get().css());
                } else if (flat.isPresent()) {
                    boolean fillsText = style.is("background-clip", "text");
                    style.set(
                            fillsText ? "color" : "background-color",
                            style.colour("background-color")
                                    .map(flat.get()::over)
                                    .orElse(flat.get())
                                    .css());
                    box.all().stream()
                            .filter(inner -> fillsText && inner.style().is("color", "transparent"))
                            .forEach(inner -> inner.style().copy("color", style));
                }
            }
        }
        style.reset("background-(image|clip)");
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
    private static Box addLayer(Box box, String tag, int index) {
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
