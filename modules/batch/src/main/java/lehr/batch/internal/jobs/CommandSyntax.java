package lehr.batch.internal.jobs;

import java.util.List;
import java.util.Map;
import lehr.files.Setting;

/** How one command takes the keys of a batch file's job. */
public interface CommandSyntax {
    /** Whether a key's values are the names of files. */
    boolean namesFiles(String key);

    /** Throws an input error unless the command has a place for this key. */
    void check(String key, Setting setting);

    /** The whole command line for these keys and values. */
    List<String> arguments(Map<String, Object> values);
}
