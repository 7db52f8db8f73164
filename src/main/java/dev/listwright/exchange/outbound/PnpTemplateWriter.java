package dev.listwright.exchange.outbound;

import dev.listwright.exchange.caml.XmlTag;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.Column;
import dev.listwright.list.MockList;
import dev.listwright.list.NamedView;
import dev.listwright.list.Row;
import dev.listwright.text.InputException;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A PnP provisioning template that creates a list, or brings an existing one up to date. */
final class PnpTemplateWriter {
    private static final String NAMESPACE = "http://schemas.dev.office.com/PnP/2022/09/ProvisioningSchema";

    private PnpTemplateWriter() {}

    static String write(Deployment deployment) throws InputException {
        String title = deployment.list().title();
        String url = (deployment.isLibrary() ? "" : "Lists/") + urlName(title, "List");
        XmlTag views = new XmlTag("pnp:Views");
        Set<String> pages = new HashSet<>();
        for (NamedView view : deployment.namedViews()) {
            String page = view.name().matches("All (Items|Documents)") ? "AllItems" : urlName(view.name(), "View");
            page += pages.add(page.toLowerCase(Locale.ROOT))
                    ? ""
                    : deployment.namedViews().indexOf(view);
            XmlTag xml = deployment
                    .xmlOf(view)
                    .whole(view.name())
                    .with("DefaultView", deployment.isDefault(view) ? "TRUE" : "")
                    .with("Url", "{site}/" + url + (deployment.isLibrary() ? "/Forms/" : "/") + page + ".aspx");
            Optional<Formatter> formatter = deployment.formatterOf(view);
            views.add(
                    formatter.isEmpty()
                            ? xml
                            : xml.add(new XmlTag("CustomFormatter").verbatim(StrictJson.stored(formatter.get()))));
        }
        XmlTag fields = new XmlTag("pnp:Fields");
        for (Column column : deployment.definedColumns()) {
            fields.add(deployment.fieldXml(column, true));
        }
        XmlTag list = new XmlTag("pnp:ListInstance")
                .with("Title", title)
                .with("TemplateType", deployment.isLibrary() ? "101" : "100")
                .with("Url", url)
                .addFilled(views)
                .addFilled(fields)
                .addFilled(rows(deployment));
        return "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
                + new XmlTag("pnp:Provisioning")
                        .with("xmlns:pnp", NAMESPACE)
                        .add(new XmlTag("pnp:Preferences").with("Generator", "Listwright"))
                        .add(new XmlTag("pnp:Templates")
                                .with("ID", "CONTAINER")
                                .add(new XmlTag("pnp:ProvisioningTemplate")
                                        .with("ID", "LIST")
                                        .with("Version", "1")
                                        .add(new XmlTag("pnp:Lists").add(list))))
                        .indented();
    }

    private static String urlName(String name, String otherwise) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("[^A-Za-z0-9]", "");
        return plain.isEmpty() ? otherwise : plain;
    }

    /** A row whose title is in the list already is passed over, so that the template can be applied again. */
    private static XmlTag rows(Deployment deployment) {
        XmlTag rows =
                new XmlTag("pnp:DataRows").with("KeyColumn", MockList.TITLE).with("UpdateBehavior", "Skip");
        for (Row row : deployment.withRows() ? deployment.rows() : List.<Row>of()) {
            XmlTag values = new XmlTag("pnp:DataRow");
            deployment
                    .valuesOf(row)
                    .forEach((name, value) -> values.add(
                            new XmlTag("pnp:DataValue").with("FieldName", name).text(Deployment.textOf(value))));
            rows.addFilled(values);
        }
        return rows;
    }
}
