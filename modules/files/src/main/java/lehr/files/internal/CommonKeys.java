package lehr.files.internal;

import lehr.files.Settings;

/** The keys that every kind of case file has. */
public final class CommonKeys {
    private static final int MOST_THREADS = 4096;

    private CommonKeys() {}

    public static long seed(Settings root) {
        return root.get("seed").or(1L).whole(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** All cores by default. */
    public static int threads(Settings root) {
        return root.get("threads")
                .or(Runtime.getRuntime().availableProcessors())
                .integer(1, MOST_THREADS);
    }
}
