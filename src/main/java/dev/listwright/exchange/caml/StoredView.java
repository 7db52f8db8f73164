package dev.listwright.exchange.caml;

import dev.listwright.list.NamedView;
import dev.listwright.text.Excerpt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A view as SharePoint describes it. Its settings name columns as the file does, and hide none yet.
 *
 * @param columns empty if the file does not say
 * @param formatter the whole stored document, see {@link StorageKeys}
 */
public record StoredView(
        NamedView view,
        List<String> columns,
        boolean isDefault,
        @Nullable Excerpt formatter) {}
