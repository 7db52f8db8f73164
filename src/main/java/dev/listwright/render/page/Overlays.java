package dev.listwright.render.page;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.expression.Expression;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Property;
import dev.listwright.list.BuiltInField;
import dev.listwright.render.Drawn;
import dev.listwright.render.Outcome;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What floats above a live page: open cards, the flow panel, and reports of what SharePoint would do. */
final class Overlays {
    private final PageWriter page;
    private final HtmlWriter html;

    Overlays(PageWriter page) {
        this.page = page;
        html = page.html;
    }

    void write() {
        if (!page.live) {
            return;
        }
        html.div("lw-overlays");
        List<String> steps = List.of(page.state.callout().split("#"));
        String key = steps.get(0);
        for (String step : steps.subList(1, steps.size())) {
            List<Drawn> region = page.region(key);
            int position = Integer.parseInt(step);
            key += "#" + step;
            if (position < region.size()) {
                writeCallout(key, region.get(position));
            }
        }
        if (page.state.outcome() instanceof Outcome.FlowPanel flow) {
            writeFlowPanel(flow);
        } else if (page.state.outcome() instanceof Outcome.Report report) {
            writeReport(report);
        }
        html.close();
    }

    private void writeCallout(String anchor, Drawn opener) {
        Element.Card card = opener.element().behaviour().card();
        Property hoverField = opener.element().behaviour().hoverField();
        if (card != null) {
            html.div("lw-callout").attribute("data-anchor", anchor).attribute("data-hint", card.directionalHint());
            if (card.hasBeak()) {
                html.div("lw-beak")
                        .style(ElementWriter.constantStyles(card.source(), "beakStyle"))
                        .close();
            }
            html.div("lw-callout-content");
            page.fill(anchor, opener.formatter(), card.content(), opener.scope());
            html.close();
        } else if (hoverField != null) {
            writeHoverField(anchor, hoverField, opener.scope());
        }
    }

    private void writeHoverField(String anchor, Property field, Scope scope) {
        boolean isFile =
                field.column(scope.currentField()).filter("FileLeafRef"::equals).isPresent();
        Value value = field.value() instanceof Expression.Broken ? Value.empty() : page.sheet.evaluate(field, scope);
        Value person = value instanceof Value.Items items
                ? items.members().stream().findFirst().orElse(Value.empty())
                : value;
        Function<String, String> property =
                name -> requireNonNullElse(person.property(name), Value.empty()).text(scope.context());
        if (!isFile && property.apply("title").isEmpty()) {
            return;
        }
        html.div("lw-callout")
                .attribute("data-anchor", anchor)
                .attribute("data-hint", "bottomLeftEdge")
                .div("lw-callout-content lw-profile");
        if (isFile) {
            Function<BuiltInField, String> cell =
                    builtIn -> page.view.display(scope.item().row(), builtIn.column());
            String name = value.text(scope.context());
            html.image("", PlaceholderPictures.fileIcon(PlaceholderPictures.extension(name), 56))
                    .close();
            writeLines(name, "Modified by " + cell.apply(BuiltInField.EDITOR), cell.apply(BuiltInField.MODIFIED));
        } else {
            html.image("lw-round", PlaceholderPictures.avatar(property.apply("title"), 64))
                    .close();
            writeLines(
                    property.apply("title"),
                    property.apply("jobTitle"),
                    property.apply("department"),
                    property.apply("email"));
        }
        html.close().close();
    }

    private void writeLines(String heading, String... details) {
        html.div("lw-lines").leaf("lw-lead", heading);
        Stream.of(details).filter(detail -> !detail.isEmpty()).forEach(detail -> html.leaf("lw-detail", detail));
        html.close();
    }

    private void writeFlowPanel(Outcome.FlowPanel flow) {
        html.div("lw-panel").div("lw-panel-title").leaf("lw-lines", flow.header());
        writeCloseButton();
        html.close();
        writeLines(flow.item(), "Flow " + flow.flowId(), "This panel stands in for Power Automate. No flow is run.");
        html.div("lw-buttons").div("lw-command lw-primary");
        page.command(PageCommand.RUN_FLOW, flow.flowId())
                .text(flow.button())
                .close()
                .div("lw-command lw-outlined");
        page.command(PageCommand.CLOSE, "").text("Cancel").close().close().close();
    }

    private void writeReport(Outcome.Report report) {
        html.div("lw-report").icon("", "Info");
        writeLines(report.title(), report.details().toArray(String[]::new));
        writeCloseButton();
        html.close();
    }

    private void writeCloseButton() {
        html.div("lw-chevron").attribute("title", "Close");
        page.command(PageCommand.CLOSE, "").icon("", "Cancel").close();
    }
}
