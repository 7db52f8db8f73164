package dev.listwright.ui.convert;

import dev.listwright.convert.Conversion;
import dev.listwright.convert.ConvertOptions;
import dev.listwright.convert.MockupPage;
import dev.listwright.convert.source.Mockup;
import dev.listwright.design.Design;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.list.CellInput;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.PageState;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Everything that the window shows for one state of the mockup.
 *
 * @param json the formatter's text
 * @param mockupPage the mockup's own picture, as HTML
 * @param preview the formatter over the first rows of the list
 * @param isCut whether the two pictures show only the start of a large mockup
 */
record ConversionState(
        Request request, Conversion conversion, String json, String mockupPage, Page preview, boolean isCut) {

    private static final int ROWS_SHOWN = 6;

    /**
     * What the user has given and chosen.
     *
     * @param samples for each column made by binding a text, the text that it replaced
     */
    record Request(Mockup mockup, Slot slot, ConvertOptions options, Theme theme, Map<String, String> samples) {
        /** Pictures come from the mockup's folder, and never from the web. */
        Site site() {
            return new Site(theme, mockup.folder(), false);
        }
    }

    static ConversionState of(Request request) throws InputException {
        ListView given = request.options().view();
        Conversion converted = Conversion.of(request.mockup(), request.options());
        Conversion conversion = converted.withList(withSamples(converted.list(), request));
        ListView view = new ListView(conversion.list(), given.settings(), given.context());
        return of(request, conversion, MockupPage.of(request.mockup(), view, request.site()));
    }

    private static ConversionState of(Request request, Conversion conversion, String mockupPage) {
        Conversion shown = conversion.cut();
        return new ConversionState(
                request, conversion, conversion.text(), mockupPage, preview(request, shown), !shown.equals(conversion));
    }

    ConversionState withSize(Context.Viewport measured) {
        return of(request, conversion.withSize(measured), mockupPage);
    }

    /** A new column starts with the text that it took the place of, if that fits the type that its name suggests. */
    private static MockList withSamples(MockList converted, Request request) {
        MockList list = converted;
        for (Map.Entry<String, String> sample : request.samples().entrySet()) {
            Column column = list.column(sample.getKey()).orElse(null);
            if (column != null
                    && !list.rows().isEmpty()
                    && request.options().view().list().column(column.name()).isEmpty()) {
                CellValue value = new CellInput(
                                list, request.options().view().context().regional())
                        .parse(column, sample.getValue());
                list = value instanceof CellValue.Misfit
                        ? list
                        : list.withCell(list.rows().get(0).id(), column.name(), value);
            }
        }
        return list;
    }

    /** The formatted column comes first, since the pane is narrow. */
    private static Page preview(Request request, Conversion conversion) {
        MockList list = conversion.list();
        String column = request.slot().column();
        int rows = Math.max(1, Math.min(ROWS_SHOWN, MockupPage.MAX_ELEMENTS / conversion.elementCount()));
        MockList top = list.withRows(
                        list.rows().subList(0, Math.min(rows, list.rows().size())))
                .withColumns(list.columns().stream()
                        .sorted(Comparator.comparing(other -> !other.name().equals(column)))
                        .toList());
        Sheet sheet = new Sheet(
                new ListView(top, ViewSettings.DEFAULT, request.options().view().context()),
                new Formatters(List.of(conversion.formatter(column))));
        return Page.live(sheet, Layout.showing(conversion.kind()), request.site(), PageState.INITIAL);
    }

    /** The design with the formatter, and the columns and rows that it needs. */
    Design addTo(Design design) {
        Design added = design.withList(conversion.list()).withFormatter(request.slot(), json);
        return design.siteFolder() == null && request.mockup().folder() != null && json.contains("\"src\"")
                ? added.withSiteFolder(request.mockup().folder())
                : added;
    }
}
