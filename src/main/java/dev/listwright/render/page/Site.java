package dev.listwright.render.page;

import dev.listwright.look.Look;
import dev.listwright.look.Theme;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The site around a list: its colours and look, and where its pictures come from.
 *
 * @param folder stands in for the site's files; nothing outside it is ever read
 * @param remoteImages whether pictures on the web are loaded, instead of drawn as placeholders
 */
public record Site(Theme theme, @Nullable Path folder, boolean remoteImages, Look look) {
    public static final Site DEFAULT = new Site(Theme.DEFAULT, null, false);

    public Site(Theme theme, @Nullable Path folder, boolean remoteImages) {
        this(theme, folder, remoteImages, Look.DEFAULT);
    }

    /** The page runs no script of its own, and asks the network for nothing but pictures, and those only if allowed. */
    public String contentSecurityPolicy() {
        return "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"
                + (remoteImages ? " http: https:" : "");
    }
}
