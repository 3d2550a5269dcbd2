package lehr.eit.format.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.format.LabelFile;
import lehr.eit.forward.Body;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Recording;
import lehr.eit.study.Study;
import lehr.eit.study.Target;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;

/** A study of the tank that a case file describes. */
public final class StudySettings {
    /** A level must leave this many electrodes. */
    private static final int FEWEST_ELECTRODES = 6;

    private final Settings settings;
    private final Body body;

    public StudySettings(Settings settings, Body body) {
        this.settings = settings;
        this.body = body;
    }

    public Study study(List<Path> voltages, List<Path> truths, int tanks, List<Integer> levels, List<Method> methods) {
        if (body.mesh().dimension() != 2
                || (tanks > 0 && settings.table("mesh").get("file").isGiven())) {
            throw settings.get("geometry")
                    .error("a study needs a flat body, and simulated tanks need it described here and not by a"
                            + " mesh file");
        }
        if (voltages.size() != truths.size() || voltages.size() + tanks == 0) {
            throw new InputException("found " + voltages.size() + " --voltages, " + truths.size() + " --truth and "
                    + tanks + " --tanks; expected a truth for each frame, and something to study");
        }
        int highest = Math.max(1, (body.mesh().electrodeCount() - FEWEST_ELECTRODES) / 2 + 1);
        if (levels.stream().anyMatch(level -> level < 1 || level > highest)) {
            throw new InputException("--levels: found " + levels + ", expected 1 to " + highest + " for "
                    + body.mesh().electrodeCount() + " electrodes");
        }
        Settings data = settings.table("data");
        // A MATLAB file may hold the protocol, which simulated tanks then share.
        voltages.stream()
                .findFirst()
                .or(() -> Optional.of(data.get("reference"))
                        .filter(Setting::isGiven)
                        .map(Setting::path))
                .ifPresent(file -> settings.override("data.voltages", "--voltages", file));
        DataSettings files = new DataSettings(settings, body);
        Recording tank = data.get("voltages").isGiven()
                ? files.recording()
                : new Recording(body, files.protocol(), List.of(), List.of(), OptionalInt.empty());
        List<Target> real = IntStream.range(0, voltages.size())
                .mapToObj(i -> new Target(
                        String.valueOf(voltages.get(i).getFileName()),
                        false,
                        boxed(files.voltages(
                                        voltages.get(i),
                                        tank.protocol(),
                                        data.get("voltages_variable"),
                                        DataSettings.VOLTAGE_NAMES)
                                .real()
                                .get(0)),
                        boxed(ReferenceSettings.read(settings, tank)
                                .orElseThrow(() -> data.get("reference")
                                        .error("missing; name the empty tank's file here or with --reference"))),
                        Arrays.stream(LabelFile.read(truths.get(i))).boxed().toList()))
                .toList();
        Recipe own = new RecipeSettings(settings).recipe(body.mesh(), 1);
        try {
            return new Study(
                    tank,
                    tanks > 0 ? Optional.of(GeometrySettings.tank(settings)) : Optional.empty(),
                    real,
                    tanks,
                    levels.stream().distinct().toList(),
                    Stream.concat(
                                    Stream.of(own),
                                    methods.stream()
                                            .map(method -> Recipe.of(method, method.prior()))
                                            .filter(other ->
                                                    other.method() != own.method() || other.prior() != own.prior()))
                            .distinct()
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
