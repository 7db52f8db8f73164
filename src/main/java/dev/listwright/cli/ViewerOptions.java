package dev.listwright.cli;

import dev.listwright.design.Design;
import dev.listwright.io.TextFile;
import dev.listwright.json.JsonDocument;
import dev.listwright.list.Context;
import dev.listwright.list.Regional;
import dev.listwright.look.Look;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who is looking, when, where, and in which colours. */
final class ViewerOptions {
    @Option(
            names = "--now",
            paramLabel = "ISO",
            description = "The time of @now, such as 2026-03-15T10:30:00Z. Default: the real time.")
    private @Nullable String now;

    @Option(names = "--me", paramLabel = "EMAIL", description = "The address of @me. Default: me@contoso.com.")
    private @Nullable String me;

    @Option(names = "--locale", paramLabel = "TAG", description = "The locale of dates and numbers. Default: en-US.")
    private @Nullable String locale;

    @Option(
            names = "--zone",
            paramLabel = "ID",
            description = "The time zone of the viewer and the site, such as Europe/Paris. Default: UTC.")
    private @Nullable String zone;

    @Option(
            names = "--site-zone",
            paramLabel = "ID",
            description = "The site's time zone, where it differs from the viewer's.")
    private @Nullable String siteZone;

    @Option(names = "--web", paramLabel = "URL", description = "The address of @currentWeb.")
    private @Nullable String web;

    @Option(
            names = "--theme",
            paramLabel = "NAME",
            description = "A standard theme, such as Teal or \"Dark Blue\", or a theme's JSON file. Default: Blue.")
    private @Nullable String theme;

    @Option(
            names = "--look",
            paramLabel = "LOOK",
            description =
                    "online (the default), as SharePoint Online looks today; or server, as SharePoint Server does, and Online did until 2024.")
    private @Nullable String look;

    @Option(
            names = "--width",
            paramLabel = "PIXELS",
            description = "The window's width, for @window.innerWidth and for png. Default: 1280.")
    private int width = Context.Viewport.DESKTOP.width();

    @Option(
            names = "--site-folder",
            paramLabel = "FOLDER",
            description = "A folder that stands in for the site's pictures.")
    private @Nullable Path siteFolder;

    /** The design with these options in place of its own settings. */
    Design applyTo(Design design) throws InputException {
        if (width < 100 || width > 4_000) {
            throw new InputException("--width must be from 100 to 4000.");
        }
        if (siteFolder != null && !Files.isDirectory(siteFolder)) {
            throw new InputException("--site-folder: " + siteFolder + " is not a folder.");
        }
        Context context = design.context().withWindow(new Context.Viewport(width, Context.Viewport.DESKTOP.height()));
        context = me == null ? context : context.withMe(me);
        context = web == null ? context : context.withWeb(web);
        context = locale == null ? context : context.withRegional(Regional.of(locale));
        context = zone == null ? context : context.withZones(Context.zoneNamed(zone), Context.zoneNamed(zone));
        context = siteZone == null ? context : context.withZones(context.zone(), Context.zoneNamed(siteZone));
        Design changed = design.withContext(context);
        changed = now == null
                ? changed
                : changed.withClock(context.withNow(Instant.now()).instantOf(now));
        changed = theme == null ? changed : changed.withTheme(readTheme(theme));
        changed = look == null ? changed : changed.withLook(Look.named(look));
        return siteFolder == null ? changed : changed.withSiteFolder(siteFolder);
    }

    private static Theme readTheme(String name) throws InputException {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".json")) {
            return Theme.named(name);
        }
        try {
            String text = TextFile.read(Path.of(name), 1).text();
            return Theme.read(text, JsonDocument.read(text).require());
        } catch (InputException e) {
            throw new InputException(e.describe(name));
        }
    }
}
