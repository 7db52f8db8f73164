package dev.listwright.assist.inference;

import dev.listwright.list.MockList;
import dev.listwright.list.ViewSettings;

/**
 * A list that suits a formatter, with the view that shows it.
 *
 * @param currentField the column behind {@code @currentField}
 */
public record InferredList(MockList list, ViewSettings view, String currentField) {}
