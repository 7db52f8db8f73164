package dev.listwright.exchange.definition;

import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.StorageKeys;
import dev.listwright.list.MockList;
import java.util.List;

/** A content type's form layout on its own: the header, body and footer in one document. */
final class FormLayoutImporter implements DefinitionImporter {
    @Override
    public String label() {
        return "form layout";
    }

    @Override
    public boolean recognises(DefinitionSource source) {
        return source.json() != null
                && StorageKeys.kindsIn(source.json()).stream().anyMatch(FormatterKind::isForm);
    }

    @Override
    public List<StoredList> read(DefinitionSource source) {
        StoredList list = new StoredList(MockList.DEFAULT_TITLE);
        list.formLayout = source.text();
        list.isPartial = true;
        return List.of(list);
    }
}
