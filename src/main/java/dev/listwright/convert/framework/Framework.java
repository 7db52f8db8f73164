package dev.listwright.convert.framework;

import dev.listwright.io.Resource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The CSS frameworks that are bundled. Where a fragment fits several equally well, the first is assumed. */
enum Framework {
    TAILWIND_3("Tailwind 3", "tailwind-3.tsv.gz"),
    BOOTSTRAP_5("Bootstrap 5", "bootstrap-5.css.gz"),
    TAILWIND_4("Tailwind 4", "tailwind-4.tsv.gz"),
    BOOTSTRAP_4("Bootstrap 4", "bootstrap-4.css.gz"),
    BOOTSTRAP_3("Bootstrap 3", "bootstrap-3.css.gz"),
    BOOTSTRAP_5_1("Bootstrap 5.1", "bootstrap-5.1.css.gz"),
    TAILWIND_2("Tailwind 2", "tailwind-2.tsv.gz"),
    TAILWIND_1("Tailwind 1", "tailwind-1.tsv.gz");

    static final List<Framework> GUESSED = List.of(TAILWIND_3, BOOTSTRAP_5, TAILWIND_4, BOOTSTRAP_4, BOOTSTRAP_3);

    private static final Pattern TAILWIND = Pattern.compile(
            "cdn\\.tailwindcss\\.com|@tailwindcss/browser|tailwindcss-browser|^tailwindcss$|/tailwindcss[@/]|(^|/)tailwind(css)?(\\.min)?\\.(css|js)");
    private static final Pattern BOOTSTRAP = Pattern.compile("(^|/)bootstrap([-.]\\d[\\d.]*)?(\\.min)?\\.css");
    private static final Pattern VERSION = Pattern.compile(
            "(?:tailwindcss(?:\\.com)?|bootstrap|bootswatch|docs)(?:@|/|-|%40)(?:%5e|[~^v])?(\\d)(?:\\.(\\d))?");

    private final String label;
    private final String file;

    Framework(String label, String file) {
        this.label = label;
        this.file = file;
    }

    /** The framework that a link or a script names. */
    static Optional<Framework> at(String written) {
        String address = written.strip().toLowerCase(Locale.ROOT);
        Matcher version = VERSION.matcher(address);
        String major = version.find() ? version.group(1) : "";
        if (TAILWIND.matcher(address).find()) {
            return Optional.of(
                    switch (major) {
                        case "0", "1" -> TAILWIND_1;
                        case "2" -> TAILWIND_2;
                        case "3" -> TAILWIND_3;
                        case "4" -> TAILWIND_4;
                        default -> address.matches(".*browser.*|tailwindcss") ? TAILWIND_4 : TAILWIND_3;
                    });
        }
        if (!BOOTSTRAP.matcher(address).find()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (major) {
                    case "2", "3" -> BOOTSTRAP_3;
                    case "4" -> BOOTSTRAP_4;
                    case "5" -> String.valueOf(version.group(2)).matches("[01]") ? BOOTSTRAP_5_1 : BOOTSTRAP_5;
                    default -> BOOTSTRAP_5;
                });
    }

    static boolean hasVersion(String address) {
        return VERSION.matcher(address.toLowerCase(Locale.ROOT)).find();
    }

    String label() {
        return label;
    }

    boolean isTailwind() {
        return file.startsWith("tailwind");
    }

    Resource resource() {
        return new Resource("convert/frameworks/" + file);
    }
}
