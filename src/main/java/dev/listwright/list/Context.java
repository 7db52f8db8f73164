package dev.listwright.list;

import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/**
 * Who is looking at the list, when and where. Nothing in the engine reads the machine's clock, locale or zone.
 *
 * @param zone the viewer's zone, which date functions use
 * @param siteZone the site's zone, which cells and {@code .displayValue} use
 * @param web the site's address, without a trailing slash
 */
public record Context(
        Instant now, String me, Regional regional, ZoneId zone, ZoneId siteZone, String web, Viewport window) {
    public Context {
        web = web.replaceAll("/+$", "");
    }

    /** The size of the browser's window, in CSS pixels. */
    public record Viewport(int width, int height) {
        public static final Viewport DESKTOP = new Viewport(1280, 800);
    }

    /** An English-speaking viewer of a demo site, both in UTC. */
    public static Context at(Instant now) {
        return new Context(
                now,
                "me@contoso.com",
                Regional.US,
                ZoneId.of("UTC"),
                ZoneId.of("UTC"),
                "https://contoso.sharepoint.com/sites/demo",
                Viewport.DESKTOP);
    }

    public static ZoneId zoneNamed(String id) throws InputException {
        try {
            return ZoneId.of(id.strip());
        } catch (DateTimeException unknown) {
            throw new InputException(Wording.quote(id) + " is not a time zone. Use a name such as Europe/Paris or UTC."
                    + Wording.suggest(id, ZoneId.getAvailableZoneIds()));
        }
    }

    /** The instant for a text such as {@code 2026-03-15T10:30:00Z}. Without an offset it is on the site's clock. */
    public Instant instantOf(String text) throws InputException {
        return DateInput.parse(text, regional)
                .orElseThrow(() -> new InputException(
                        Wording.quote(text) + " is not a date. Write it like 2026-03-15 or 2026-03-15T10:30:00Z."))
                .resolve(this);
    }

    public LocalDate today() {
        return LocalDate.ofInstant(now, siteZone);
    }

    /** The site's address without scheme and host: {@code /sites/demo}. */
    public String webPath() {
        return web.replaceFirst("^[a-zA-Z]+://[^/]*", "");
    }

    /** The site's scheme and host, to which a server-relative address is joined. */
    public String origin() {
        return web.substring(0, web.length() - webPath().length());
    }

    public Context withNow(Instant changed) {
        return new Context(changed, me, regional, zone, siteZone, web, window);
    }

    public Context withMe(String changed) {
        return new Context(now, changed, regional, zone, siteZone, web, window);
    }

    public Context withRegional(Regional changed) {
        return new Context(now, me, changed, zone, siteZone, web, window);
    }

    public Context withZones(ZoneId viewer, ZoneId site) {
        return new Context(now, me, regional, viewer, site, web, window);
    }

    public Context withWeb(String changed) {
        return new Context(now, me, regional, zone, siteZone, changed, window);
    }

    public Context withWindow(Viewport changed) {
        return new Context(now, me, regional, zone, siteZone, web, changed);
    }
}
