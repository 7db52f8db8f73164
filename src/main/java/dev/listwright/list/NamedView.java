package dev.listwright.list;

/** One of a list's views. Its settings are compact exactly if its type is. */
public record NamedView(String name, ViewType type, ViewSettings settings) {
    public NamedView {
        settings = settings.withCompact(type == ViewType.COMPACT);
    }

    /** The view that SharePoint gives a new list. */
    public static NamedView first(ViewSettings settings) {
        return new NamedView(settings.library() ? "All Documents" : "All Items", ViewType.LIST, settings)
                .withSettings(settings);
    }

    public NamedView withName(String changed) {
        return new NamedView(changed, type, settings);
    }

    public NamedView withType(ViewType changed) {
        return new NamedView(name, changed, settings);
    }

    /** A list becomes compact, or stops being so, as the settings say. */
    public NamedView withSettings(ViewSettings changed) {
        boolean isList = type.layout() == ViewType.LIST;
        return new NamedView(name, isList ? (changed.compact() ? ViewType.COMPACT : ViewType.LIST) : type, changed);
    }
}
