package lehr.cli.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares two listings of {@link Signatures}. */
final class ApiChanges {
    private static final Set<String> MODIFIERS =
            Set.of("public", "protected", "abstract", "static", "final", "varargs");

    private ApiChanges() {}

    private record Line(String text, List<String> modifiers, String declaration) {
        static Line of(String text) {
            List<String> words = List.of(text.split(" "));
            List<String> modifiers =
                    words.stream().takeWhile(MODIFIERS::contains).toList();
            return new Line(text, modifiers, String.join(" ", words.subList(modifiers.size(), words.size())));
        }

        boolean is(String modifier) {
            return modifiers.contains(modifier);
        }

        boolean isHeader() {
            return declaration.matches("(class|interface)(<.*)?");
        }

        boolean allowsAllOf(Line old) {
            return Stream.of("public", "static", "varargs").noneMatch(kept -> old.is(kept) && !is(kept))
                    && Stream.of("static", "final").noneMatch(added -> is(added) && !old.is(added))
                    && (!is("abstract") || old.is("abstract") || old.is("final"));
        }
    }

    /** The changes that can break a program written against the release. */
    static List<String> breaking(Listing released, Listing current) {
        List<String> changes = new ArrayList<>();
        released.sections().forEach((type, lines) -> {
            if (current.sections().containsKey(type)) {
                breaking(parsed(lines), parsed(current.section(type)))
                        .forEach(change -> changes.add(type + ": " + change));
            } else {
                changes.add(type + ": missing");
            }
        });
        return changes;
    }

    /** The signatures that mention an internal type and were not released so. */
    static List<String> newlyExposing(Listing released, Listing current) {
        List<String> found = new ArrayList<>();
        current.sections().forEach((type, lines) -> {
            Map<String, Line> old = parsed(released.sections().getOrDefault(type, Set.of()));
            parsed(lines).values().stream()
                    .filter(line -> SupportedClasses.mentionsInternal(line.declaration))
                    .filter(line -> !old.containsKey(line.declaration))
                    .forEach(line -> found.add(type + ": " + line.text));
        });
        return found;
    }

    private static List<String> breaking(Map<String, Line> released, Map<String, Line> current) {
        boolean extensible = released.values().stream().anyMatch(line -> line.isHeader() && !line.is("final"));
        List<String> changes = new ArrayList<>();
        for (Line old : released.values()) {
            Line now = current.get(old.declaration);
            if (now == null) {
                changes.add("missing " + old.text);
            } else if (!(extensible ? now : withoutLimitsOnOverriding(now)).allowsAllOf(old)) {
                changes.add(old.text + " became " + now.text);
            }
        }
        for (Line now : current.values()) {
            if (extensible && now.is("abstract") && !now.isHeader() && !released.containsKey(now.declaration)) {
                changes.add("users' subtypes lack " + now.text);
            }
        }
        return changes;
    }

    /** Nobody has overridden the methods of a class that was released as final. */
    private static Line withoutLimitsOnOverriding(Line line) {
        return line.declaration.contains("(") && !line.declaration.contains(" = ")
                ? Line.of(line.text.replaceAll("\\b(abstract|final) ", ""))
                : line;
    }

    private static Map<String, Line> parsed(Set<String> lines) {
        Map<String, Line> byDeclaration = new TreeMap<>();
        lines.stream().map(Line::of).forEach(line -> byDeclaration.put(line.declaration, line));
        return byDeclaration;
    }
}
