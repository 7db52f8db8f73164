package dev.listwright.ui.rules;

import dev.listwright.assist.rules.RuleSet;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.formatter.Element;
import dev.listwright.task.Work;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.UserAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/** Names the properties that rules drive, and offers the others.
 *
 * @param picked is given the rules with one more property, to work out */
record EffectMenu(RuleSet rules, Consumer<Work<RuleSet>> picked) {
    /** The properties of the element itself, then a submenu for each element inside it. */
    List<MenuItem> items() {
        List<Element> elements = RuleSet.within(
                rules.formatter(),
                rules.formatter().elements().get(rules.effects().get(0).elementId()));
        List<MenuItem> items = new ArrayList<>(propertiesOf(elements.get(0)));
        elements.stream()
                .skip(1)
                .filter(inner -> inner.reference() == null)
                .limit(12)
                .forEach(inner -> items.add(new Menu(
                        "Of " + describe(inner), null, propertiesOf(inner).toArray(MenuItem[]::new))));
        return items;
    }

    private List<MenuItem> propertiesOf(Element element) {
        return Stream.concat(
                        EffectControls.USUAL.stream().map(Map.Entry::getValue),
                        element.properties().stream().map(RuleSet::pathOf))
                .distinct()
                .filter(path -> !path.isEmpty() && (element.children().isEmpty() || !path.equals(ValueEdits.TEXT)))
                .filter(path -> rules.effects().stream()
                        .noneMatch(effect -> effect.elementId() == element.id()
                                && effect.path().equals(path)))
                .map(path -> UserAction.of(
                                EffectControls.name(path),
                                () -> picked.accept(() -> path.equals(ValueEdits.ICON)
                                        ? rules.drivingIconOf(element)
                                        : rules.driving(ValueEdits.of(rules.formatter(), element), path)))
                        .menuItem())
                .toList();
    }

    String label(int elementId, List<String> path) {
        boolean isOnlyOne = rules.effects().stream()
                        .filter(effect -> effect.path().equals(path))
                        .count()
                == 1;
        return EffectControls.name(path)
                + (isOnlyOne || elementId == rules.effects().get(0).elementId()
                        ? ""
                        : " of " + describe(rules.formatter().elements().get(elementId)));
    }

    private static String describe(Element element) {
        return element.type().key()
                + Optional.ofNullable(element.text())
                        .or(() -> element.attribute("iconName"))
                        .flatMap(property -> property.source().scalar())
                        .filter(text -> !text.startsWith("="))
                        .map(text -> " " + Wording.shorten(text, 14))
                        .orElse("");
    }
}
