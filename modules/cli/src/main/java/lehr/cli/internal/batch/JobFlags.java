package lehr.cli.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lehr.batch.internal.jobs.BatchJob;
import lehr.batch.internal.jobs.CommandSyntax;
import lehr.files.Setting;
import lehr.files.Spelling;
import lehr.files.internal.Json;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns the keys of a batch file's job into a command line. */
public final class JobFlags implements CommandSyntax {
    static final String CASE = "case";

    private static final Set<String> OF_THE_BATCH =
            Set.of("out", "force", "threads", "quiet", "checkpoint-seconds", "set", "help", "version");

    private final CommandSpec command;

    private JobFlags(CommandSpec command) {
        this.command = command;
    }

    /** The commands that a job may run, by their names such as "eit reconstruct". */
    public static Map<String, CommandSyntax> under(CommandSpec command) {
        Map<String, CommandSyntax> commands = new LinkedHashMap<>();
        if (command.optionsMap().containsKey("--out") && !command.name().equals("batch")) {
            commands.put(command.qualifiedName().substring("lehr ".length()), new JobFlags(command));
        }
        command.subcommands().values().forEach(line -> commands.putAll(under(line.getCommandSpec())));
        return commands;
    }

    @Override
    public boolean namesFiles(String key) {
        List<? extends ArgSpec> takers = key.equals(CASE)
                ? command.positionalParameters()
                : flag(key).stream().toList();
        return takers.stream().anyMatch(taker -> List.of(taker.auxiliaryTypes()).contains(Path.class));
    }

    @Override
    public void check(String key, Setting setting) {
        if (OF_THE_BATCH.contains(Spelling.normal(key))) {
            throw setting.error("the batch sets this for all its jobs");
        }
        boolean fits = key.equals(CASE)
                ? !command.positionalParameters().isEmpty()
                : flag(key).isPresent()
                        || mapFlag(key).isPresent()
                        || flag("set").isPresent();
        if (!fits) {
            List<String> flags = command.options().stream()
                    .map(option -> option.longestName().substring(2))
                    .filter(name -> !OF_THE_BATCH.contains(name))
                    .toList();
            throw setting.error(command.qualifiedName() + " takes no such thing; " + Spelling.suggestion(key, flags));
        }
    }

    @Override
    public List<String> arguments(Map<String, Object> values) {
        List<String> arguments = new ArrayList<>(List.of(command.qualifiedName().split(" ", -1)));
        arguments.remove(0);
        new TreeMap<>(values)
                .forEach((key, value) -> arguments.addAll(key.equals(CASE) ? List.of() : flags(key, value)));
        if (values.containsKey(CASE)) {
            arguments.addAll(List.of("--", BatchJob.text(values.get(CASE))));
        }
        return List.copyOf(arguments);
    }

    private List<String> flags(String key, Object value) {
        Optional<OptionSpec> flag = flag(key);
        if (flag.isEmpty()) {
            return List.of(mapFlag(key)
                    .map(option -> option.longestName() + "=" + key.substring(key.indexOf('.') + 1) + "="
                            + BatchJob.text(value))
                    .orElseGet(() -> "--set=" + key + "=" + toml(value)));
        }
        String name = flag.get().longestName();
        if (value instanceof Boolean on && flag.get().typeInfo().isBoolean()) {
            return on ? List.of(name) : List.of();
        }
        List<?> items = value instanceof List<?> list
                        && flag.get().splitRegex().isEmpty()
                        && flag.get().isMultiValue()
                ? list
                : List.of(value);
        return items.stream().map(item -> name + "=" + BatchJob.text(item)).toList();
    }

    private Optional<OptionSpec> flag(String key) {
        return Optional.ofNullable(command.optionsMap().get("--" + Spelling.normal(key)));
    }

    /** The flag that takes KEY=VALUE, for a key such as option.delta. */
    private Optional<OptionSpec> mapFlag(String key) {
        return flag(key.replaceFirst("\\..*", ""))
                .filter(option -> option.typeInfo().isMap());
    }

    private static String toml(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(JobFlags::toml).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> toml(entry.getKey()) + " = " + toml(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof String words ? Json.quoted(words) : value.toString();
    }
}
