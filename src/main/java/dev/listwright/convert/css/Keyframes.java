package dev.listwright.convert.css;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The last frames of a page's animations. A formatter is a still, and shows an element as its animation leaves it. */
final class Keyframes {
    private final Map<String, List<CssRule.Declaration>> lastFrames = new HashMap<>();

    void add(String name, List<CssRule> frames) {
        lastFrames.put(
                name.replaceAll("[\"']", ""),
                frames.stream()
                        .filter(frame -> SheetReader.splitList(frame.selectors()).stream()
                                .anyMatch(at -> at.matches("(?i)to|100%")))
                        .flatMap(frame -> frame.declarations().stream())
                        .toList());
    }

    /** An element's declarations, weakest first, followed by those that its animations end with. */
    List<CssRule.Declaration> atEnd(List<CssRule.Declaration> declared) {
        if (lastFrames.isEmpty()) {
            return declared;
        }
        Map<String, String> animation = new HashMap<>();
        for (CssRule.Declaration declaration : declared) {
            String name = declaration.name().replace("-webkit-", "");
            if (name.equals("animation")) {
                animation.clear();
            }
            if (name.startsWith("animation")) {
                animation.put(name, declaration.value());
            }
        }
        String shorthand = requireNonNullElse(animation.remove("animation"), "");
        List<CssRule.Declaration> all = new ArrayList<>(declared);
        SheetReader.splitList(shorthand)
                .forEach(one -> all.addAll(
                        endOf(List.of((one + " " + String.join(" ", animation.values())).split("[\\s,]+")))));
        return all;
    }

    /** An animation that does not hold its last frame counts only for making its element show; one that hides it, for nothing. */
    private List<CssRule.Declaration> endOf(List<String> words) {
        boolean holds = (words.contains("forwards") || words.contains("both")) && !words.contains("infinite");
        return words.stream()
                .map(name -> lastFrames.getOrDefault(name, List.of()))
                .filter(frame -> frame.stream()
                        .noneMatch(last -> (last.name() + ":" + last.value()).matches("opacity:0|visibility:hidden")))
                .flatMap(List::stream)
                .filter(last ->
                        holds || (!words.contains("infinite") && last.name().matches("opacity|visibility")))
                .toList();
    }
}
