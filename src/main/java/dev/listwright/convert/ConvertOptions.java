package dev.listwright.convert;

import dev.listwright.convert.bind.BindChoices;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.look.Theme;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How to convert a mockup.
 *
 * @param kind {@code COLUMN}, {@code LIST} or {@code GALLERY}
 * @param view the list that the formatter is for, whose columns placeholders may name
 * @param template whether several like cards or rows become one template
 * @param snapTo the theme whose classes replace the colours near its own; null to keep every colour
 * @param selector a CSS selector for the part to convert; empty to have it found
 * @param gradientBands whether a smooth gradient becomes bands, as opposed to one colour
 */
public record ConvertOptions(
        FormatterKind kind,
        ListView view,
        boolean template,
        @Nullable Theme snapTo,
        String selector,
        boolean gradientBands,
        BindChoices bindings) {

    public ConvertOptions(FormatterKind kind, ListView view, boolean template, @Nullable Theme snapTo) {
        this(kind, view, template, snapTo, "", false, BindChoices.NONE);
    }

    /** For an empty list, with nothing optional. */
    public static ConvertOptions of(FormatterKind kind) {
        return new ConvertOptions(
                kind, new ListView(MockList.EMPTY, ViewSettings.DEFAULT, Context.at(Instant.EPOCH)), false, null);
    }

    public ConvertOptions withView(ListView changed) {
        return new ConvertOptions(kind, changed, template, snapTo, selector, gradientBands, bindings);
    }

    public ConvertOptions withTemplate(boolean changed) {
        return new ConvertOptions(kind, view, changed, snapTo, selector, gradientBands, bindings);
    }

    public ConvertOptions withSnapTo(@Nullable Theme changed) {
        return new ConvertOptions(kind, view, template, changed, selector, gradientBands, bindings);
    }

    public ConvertOptions withSelector(String changed) {
        return new ConvertOptions(kind, view, template, snapTo, changed, gradientBands, bindings);
    }

    public ConvertOptions withGradientBands(boolean changed) {
        return new ConvertOptions(kind, view, template, snapTo, selector, changed, bindings);
    }

    public ConvertOptions withBindings(BindChoices changed) {
        return new ConvertOptions(kind, view, template, snapTo, selector, gradientBands, changed);
    }
}
