package lehr.files.internal;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What readers skipped, converted or assumed, collected on the reading thread so that the user can be told. */
public final class Notices {
    private static final ThreadLocal<Notices> CURRENT = new ThreadLocal<>();

    private final Set<String> texts = new LinkedHashSet<>();

    /** Adds a notice about a file, if this thread collects any. A repeated notice counts once. */
    public static void add(Path file, String text) {
        add(file + ": " + text);
    }

    /** Adds a notice that belongs to no one file. */
    public static void add(String text) {
        Notices notices = CURRENT.get();
        if (notices != null) {
            notices.texts.add(text);
        }
    }

    /** Does some work, during which this thread's notices come here. An enclosing collector gets them too. */
    public <T> T collect(Supplier<T> work) {
        Notices outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
            if (outer != null) {
                outer.texts.addAll(texts);
            }
        }
    }

    /** Those so far, in order. */
    public List<String> texts() {
        return List.copyOf(texts);
    }
}
