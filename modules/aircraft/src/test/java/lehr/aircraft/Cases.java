package lehr.aircraft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.selection.Outcome;
import lehr.files.Settings;

/** The Air Cargo Challenge's case and its example design, with changes. */
public final class Cases {
    public static final Path CASE = Examples.FOLDER.resolve("air-cargo-challenge-2026.toml");
    public static final Path DESIGN = Examples.FOLDER.resolve("like-xtra2.toml");

    private Cases() {}

    /** Each change is a dotted key, an equals sign and a TOML value. */
    public static Competition competition(Path file, String... changes) {
        Map<String, String> edits = new LinkedHashMap<>();
        Arrays.stream(changes).map(change -> change.split("=", 2)).forEach(pair -> edits.put(pair[0], pair[1]));
        return Competition.of(Settings.read(file, edits));
    }

    /** The example design, with each of these lines in place of the one of its key, or else before its missions. */
    public static Path design(Path folder, String... lines) throws IOException {
        String text = Files.readString(DESIGN);
        for (String line : lines) {
            String old = "(?m)^" + line.split(" ")[0] + " = .*";
            text = Pattern.compile(old).matcher(text).find()
                    ? text.replaceFirst(old, line)
                    : text.replace("[missions", line + "\n[missions");
        }
        return Files.writeString(folder.resolve("given.toml"), text);
    }

    public static Assessment assessment(CompetitionDesign design) {
        return design.unwrap(Outcome.class).assessment();
    }

    /** Its exported files, read back. */
    public static AvlGeometry exported(Map<String, String> files, Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return Aircraft.readAvl(folder.resolve("design.avl")).mass(folder.resolve("design.mass"));
    }
}
