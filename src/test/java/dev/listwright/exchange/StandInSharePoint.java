package dev.listwright.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.listwright.exchange.caml.StoredField;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.BuiltInField;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * SharePoint's REST interface on loopback, as far as the scripts use it, with the quirks that public sources record. It
 * reads XML with the JDK's parser and not with ours.
 */
final class StandInSharePoint implements AutoCloseable {
    static final String SITE = "/sites/demo";

    private static final int PAGE_SIZE = 7;
    private static final int ROWS_A_PAGE = 60;
    private static final int WRITES_A_DIGEST = 5;
    private static final int MOST_JOINS = 12;
    private static final Pattern LIST =
            Pattern.compile("(?i)web/(?:lists/getByTitle\\('(.*?)'\\)|lists\\(guid'(.*?)'\\))(?=/|$)(.*)");
    private static final Pattern MEMBER = Pattern.compile("/(\\w+)(?:/getby\\w+)?\\('(.*?)'\\)(?=/|$)(.*)");

    final Map<String, RealList> lists = new LinkedHashMap<>();
    /** Every request that changed something. */
    final List<String> writes = new CopyOnWriteArrayList<>();

    final Map<String, String> pages = new ConcurrentHashMap<>();
    final BlockingQueue<String> reports = new LinkedBlockingQueue<>();
    volatile boolean isReadOnly;
    /** Whether a column's formatter is accepted and then not kept. */
    volatile boolean dropsFormatters;

    volatile int throttledEvery = Integer.MAX_VALUE;
    volatile int requestsTooEarly;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private int requests;
    private int digest;
    private int writesLeft;
    private Instant pausedUntil = Instant.MIN;

    /** A list, whose fields, views, content types and items are kept as the maps that are sent. */
    static final class RealList {
        final Map<String, Object> own = new LinkedHashMap<>();
        final Map<String, List<Map<String, Object>>> collections = new HashMap<>();

        List<Map<String, Object>> all(String collection) {
            return collections.computeIfAbsent(collection.toLowerCase(Locale.ROOT), name -> new ArrayList<>());
        }

        Map<String, Object> one(String collection, String name) {
            return all(collection).stream()
                    .filter(entity -> Stream.of("Id", "InternalName", "Title", "Name", "StringId")
                            .anyMatch(key -> name.equals(entity.get(key))))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(404, name + " does not exist."));
        }
    }

    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final int status;

        Refusal(int status, String message) {
            super(message);
            this.status = status;
        }
    }

    StandInSharePoint() throws IOException {
        server.createContext("/", this::handle);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + SITE;
    }

    RealList createList(String title, boolean library) {
        RealList list = new RealList();
        list.own.putAll(Map.of("Id", UUID.randomUUID().toString(), "Title", title, "BaseType", library ? 1 : 0));
        Stream.of(
                        "ID Counter",
                        "Title Text",
                        "LinkTitle Computed",
                        "FileLeafRef File",
                        "LinkFilename Computed",
                        "Created DateTime",
                        "Modified DateTime",
                        "Author User",
                        "Editor User",
                        "_UIVersionString Text",
                        "ComplianceAssetId Text",
                        "ContentType Computed")
                .map(field -> field.split(" "))
                .forEach(field -> addField(
                        list,
                        "<Field Name='%s' Type='%s' DisplayName='%s' FromBaseType='TRUE' />"
                                .formatted(
                                        field[0],
                                        field[1],
                                        BuiltInField.named(StoredField.behind(field[0]))
                                                .map(own -> own.column().displayName())
                                                .orElse(field[0]))));
        addView(
                list,
                Map.of(
                        "Title",
                        library ? "All Documents" : "All Items",
                        "ViewFields",
                        Map.of("results", List.of(library ? "LinkFilename" : "LinkTitle")),
                        "SetAsDefaultView",
                        true));
        for (String type : List.of(library ? "0x010100AB Document" : "0x0100AB Item", "0x012000CD Folder")) {
            String id = type.split(" ")[0];
            list.all("contenttypes")
                    .add(new HashMap<>(Map.of(
                            "Id",
                            Map.of("StringValue", id),
                            "StringId",
                            id,
                            "Name",
                            type.split(" ")[1],
                            "ClientFormCustomFormatter",
                            "")));
        }
        lists.put(title, list);
        return list;
    }

    Map<String, Object> addField(RealList list, String xml) {
        Element field = parse(xml);
        if (list.all("fields").stream().anyMatch(old -> old.get("InternalName").equals(field.getAttribute("Name")))) {
            throw new Refusal(500, "A duplicate field name was found.");
        }
        Map<String, Object> entity = new HashMap<>(Map.of(
                "Id",
                UUID.randomUUID().toString(),
                "InternalName",
                field.getAttribute("Name"),
                "Title",
                field.getAttribute("DisplayName"),
                "TypeAsString",
                field.getAttribute("Type"),
                "SchemaXml",
                xml,
                "Hidden",
                false,
                "FromBaseType",
                field.hasAttribute("FromBaseType")));
        list.all("fields").add(entity);
        return entity;
    }

    private Map<String, Object> addView(RealList list, Map<?, ?> parameters) {
        Map<String, Object> view = new HashMap<>(
                Map.of("Id", UUID.randomUUID().toString(), "Title", parameters.get("Title"), "Hidden", false));
        if (Boolean.TRUE.equals(parameters.get("SetAsDefaultView"))) {
            list.all("views").forEach(other -> other.put("DefaultView", false));
            view.put("DefaultView", true);
        }
        merge(
                list,
                "views",
                view,
                Map.of(
                        "Fields",
                        ((Map<?, ?>) parameters.get("ViewFields")).get("results"),
                        "ViewQuery",
                        Objects.toString(parameters.get("Query"), "")));
        list.all("views").add(view);
        return view;
    }

    private void merge(RealList list, String collection, Map<String, Object> entity, Map<?, ?> values) {
        Map<String, Object> changed = new HashMap<>(entity);
        values.forEach((key, value) -> changed.put(key.toString(), value));
        if (collection.equals("views")) {
            String formatter = Objects.toString(values.get("CustomFormatter"), "");
            if (formatter.contains("<") || formatter.matches("(?s).*&(?!\\w+;).*")) {
                throw new Refusal(500, "An error occurred while parsing EntityName.");
            }
            changed.computeIfPresent(
                    "CustomFormatter", (key, text) -> text.toString().replace(">", "&gt;"));
            if ("TILES".equals(values.get("ViewType2")) && !"TILES".equals(entity.get("ViewType2"))) {
                changed.put("CustomFormatter", "");
            }
            changed.put("ListViewXml", viewXml(list, changed));
        } else if (collection.equals("fields") && dropsFormatters) {
            changed.remove("CustomFormatter");
        }
        entity.clear();
        entity.putAll(changed);
    }

    /** The columns are only in the XML. */
    private static String viewXml(RealList list, Map<String, Object> view) {
        List<?> fields = (List<?>) view.get("Fields");
        fields.stream()
                .filter(name -> BuiltInField.named(name.toString()).isEmpty())
                .forEach(name -> list.one("fields", name.toString()));
        String xml = "<View><Query>" + view.get("ViewQuery") + "</Query><ViewFields>"
                + fields.stream()
                        .map(name -> "<FieldRef Name=\"" + name + "\" />")
                        .collect(joining()) + "</ViewFields>"
                + Stream.of("ViewData", "ColumnWidth", "Aggregations")
                        .filter(view::containsKey)
                        .map(key -> "<" + key + ">" + view.get(key) + "</" + key + ">")
                        .collect(joining())
                + "</View>";
        parse(xml);
        return xml;
    }

    private static Element parse(String xml) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)))
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new Refusal(400, e.getMessage());
        }
    }

    private synchronized void handle(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        int status = 200;
        String reply = "";
        try {
            if (path.equals("/report")) {
                reports.add(body);
            } else if (pages.containsKey(path)) {
                exchange.getResponseHeaders().add("Content-Type", "text/html; charset=utf-8");
                reply = pages.get(path);
            } else if (path.startsWith(SITE + "/_api/")) {
                exchange.getResponseHeaders().add("Content-Type", "application/json; charset=utf-8");
                throttle(exchange);
                reply = JsonPrinter.print(answer(
                        exchange,
                        path.substring((SITE + "/_api/").length()),
                        body.isEmpty() ? Map.of() : (Map<?, ?>) dataOf(body)));
            } else {
                throw new Refusal(404, "Not found.");
            }
        } catch (Refusal refusal) {
            status = refusal.status;
            reply = JsonPrinter.print(Map.of("odata.error", Map.of("message", Map.of("value", refusal.getMessage()))));
        }
        byte[] bytes = reply.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    private void throttle(HttpExchange exchange) {
        requestsTooEarly += Instant.now().isBefore(pausedUntil) ? 1 : 0;
        if (++requests % throttledEvery == 0) {
            pausedUntil = Instant.now().plusMillis(900);
            exchange.getResponseHeaders().add("Retry-After", "1");
            throw new Refusal(429, "Too many requests.");
        }
    }

    private Object answer(HttpExchange exchange, String path, Map<?, ?> body) {
        String query = Objects.toString(exchange.getRequestURI().getQuery(), "");
        boolean isPost = !exchange.getRequestMethod().equals("GET");
        if (path.equals("contextinfo") && isPost) {
            writesLeft = WRITES_A_DIGEST;
            return Map.of("FormDigestValue", "digest" + ++digest, "WebFullUrl", url());
        }
        if (isPost) {
            authorise(exchange, path);
        }
        Matcher address = LIST.matcher(path);
        if (path.equals("web/GetList(@url)")) {
            return lists.values().stream()
                    .filter(list -> query.startsWith("@url='" + SITE + "/Lists/"
                            + list.own.get("Title").toString().replace("'", "''") + "'"))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(404, "File Not Found."))
                    .own;
        }
        if (path.equals("web/lists")) {
            return isPost
                    ? createList(
                                    body.get("Title").toString(),
                                    body.get("Template").equals("DocumentLibrary"))
                            .own
                    : Map.of(
                            "value",
                            lists.values().stream().map(list -> list.own).toList());
        }
        RealList list = lists.values().stream()
                .filter(own -> address.matches()
                        && (own.own.get("Id").equals(address.group(2))
                                || own.own.get("Title").equals(address.group(1))))
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "The list does not exist."));
        return isPost ? post(list, address.group(3), body, exchange) : get(list, address.group(3), query, path);
    }

    /** A script with a token needs no digest. A browser's runs out. */
    private void authorise(HttpExchange exchange, String path) {
        boolean hasToken = exchange.getRequestHeaders().containsKey("Authorization");
        if (!hasToken
                && !(("digest" + digest).equals(exchange.getRequestHeaders().getFirst("X-RequestDigest"))
                        && writesLeft-- > 0)) {
            throw new Refusal(403, "The security validation for this page is invalid.");
        }
        if (!path.endsWith("/RenderListDataAsStream")) {
            if (isReadOnly) {
                throw new Refusal(403, "Access denied.");
            }
            writes.add(path);
        }
    }

    private Object get(RealList list, String rest, String query, String path) {
        Matcher member = MEMBER.matcher(rest);
        if (member.matches()) {
            return list.one(member.group(1), member.group(2));
        }
        List<Map<String, Object>> all = list.all(rest.substring(1));
        int from = query.startsWith("skip=") ? Integer.parseInt(query.substring(5)) : 0;
        int to = Math.min(all.size(), from + PAGE_SIZE);
        return to == all.size()
                ? Map.of("value", all.subList(from, to))
                : Map.of(
                        "value",
                        all.subList(from, to),
                        "odata.nextLink",
                        url() + "/_api/web/lists(guid'" + list.own.get("Id") + "')" + rest + "?skip=" + to);
    }

    private Object post(RealList list, String rest, Map<?, ?> body, HttpExchange exchange) {
        Matcher member = MEMBER.matcher(rest);
        Map<?, ?> parameters = (Map<?, ?>) body.get("parameters");
        if (member.matches() && "MERGE".equals(exchange.getRequestHeaders().getFirst("X-HTTP-Method"))) {
            merge(list, member.group(1), list.one(member.group(1), member.group(2)), body);
            return Map.of();
        }
        return switch (rest) {
            case "/fields/createfieldasxml" ->
                addField(list, parameters.get("SchemaXml").toString());
            case "/views/add" -> addView(list, parameters);
            case "/RenderListDataAsStream" -> rows(list, parameters);
            case "/items" -> {
                Map<String, Object> item = new HashMap<>(
                        Map.of("ID", String.valueOf(list.all("items").size() + 1)));
                body.forEach((name, value) -> item.put(
                        list.one("fields", name.toString()).get("InternalName").toString(), value));
                list.all("items").add(item);
                yield item;
            }
            default -> throw new Refusal(400, "The stand-in does not know " + rest);
        };
    }

    private static Object rows(RealList list, Map<?, ?> parameters) {
        NodeList references = parse(parameters.get("ViewXml").toString()).getElementsByTagName("FieldRef");
        Set<String> names = IntStream.range(0, references.getLength())
                .mapToObj(index -> ((Element) references.item(index)).getAttribute("Name"))
                .collect(toSet());
        if (names.stream()
                        .filter(name -> list.one("fields", name)
                                .get("TypeAsString")
                                .toString()
                                .matches("(User|Lookup).*"))
                        .count()
                > MOST_JOINS) {
            throw new Refusal(500, "The query exceeds the lookup column threshold.");
        }
        int from = Integer.parseInt(
                "0" + Objects.toString(parameters.get("Paging"), "").replaceAll("\\D", ""));
        int to = Math.min(list.all("items").size(), from + ROWS_A_PAGE);
        List<Map<String, Object>> rows = list.all("items").subList(from, to).stream()
                .<Map<String, Object>>map(HashMap::new)
                .toList();
        rows.forEach(row -> row.keySet().removeIf(key -> !names.contains(key.replaceFirst("\\..*", ""))));
        return to == list.all("items").size()
                ? Map.of("Row", rows)
                : Map.of("Row", rows, "NextHref", "?Paged=TRUE&p_ID=" + to);
    }

    /** A list as one reply, with everything expanded. */
    synchronized String describe(String title) {
        RealList list = lists.get(title);
        Map<String, Object> reply = new LinkedHashMap<>(list.own);
        Stream.of("Fields", "Views", "ContentTypes")
                .forEach(name -> reply.put(name, Map.of("results", list.all(name))));
        return JsonPrinter.print(Map.of("d", reply));
    }

    /** JSON as maps, lists and plain values, which are equal if it means the same. */
    static Object dataOf(String text) {
        return dataOf(requireNonNull(JsonDocument.read(text).root(), text));
    }

    private static Object dataOf(Json json) {
        if (json instanceof Json.Obj) {
            Map<String, Object> members = new LinkedHashMap<>();
            json.members().forEach(member -> members.put(member.name(), dataOf(member.value())));
            return members;
        }
        if (json instanceof Json.Arr) {
            return json.items().stream().map(StandInSharePoint::dataOf).toList();
        }
        return json instanceof Json.Bool flag
                ? flag.value()
                : json instanceof Json.Num number
                        ? number.value()
                        : json.scalar().orElse("");
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
