package lehr.cli.compatibility;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.cli.Lehr;

/** Lists the commands and flags that the help shows, and the names that {@code bench list} shows. */
final class Commands {
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2}(?:(-\\w), | {4})(--[\\w-]+)(=\\S+)?");
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^ {2}([a-z][\\w-]*)");

    private Commands() {}

    static Listing current() {
        Listing listing = new Listing();
        add("lehr", listing);
        addNames(output("lehr bench list"), listing.section("names in lehr bench list"));
        return listing;
    }

    private static String output(String command) {
        List<String> words = List.of(command.split(" "));
        return Lehr.plain(words.subList(1, words.size()).toArray()).succeeded().out();
    }

    private static void add(String command, Listing listing) {
        String help = output(command + " --help");
        addFlags(help, listing.section(command));
        int list = help.indexOf("Commands:");
        if (list >= 0) {
            SUBCOMMAND
                    .matcher(help.substring(list).split("\\R\\R")[0])
                    .results()
                    .forEach(name -> add(command + " " + name.group(1), listing));
        }
    }

    /** A flag that takes a list also has the entry for one value, so that a flag may come to take a list. */
    static void addFlags(String help, Set<String> entries) {
        String synopsis = help.replaceAll("\\R\\s*", "");
        for (Matcher flag = FLAG.matcher(help); flag.find(); ) {
            String name = flag.group(2);
            String value = flag.group(3);
            if (flag.group(1) != null) {
                entries.add(flag.group(1));
            }
            entries.add(value == null ? name : name + "=VALUE");
            if (value != null && value.contains("[,")) {
                entries.add(name + "=VALUE,VALUE");
            }
            if (synopsis.contains("[" + name + value + "]...")) {
                entries.add(name + " repeated");
            }
            if (value == null || synopsis.contains("[" + name + "=")) {
                entries.add(name + " optional");
            }
        }
    }

    /** Each algorithm with its options, each suite with its functions, and each paper. */
    private static void addNames(String list, Set<String> entries) {
        String kind = "";
        for (String line : list.lines().toList()) {
            List<String> words = List.of(line.strip().split("(=\\S*|[\\s,])+"));
            if (line.startsWith(" ")) {
                String name = kind + " " + words.get(0);
                entries.add(name);
                words.stream().skip(1).forEach(word -> entries.add(name + " " + word));
            } else {
                kind = words.get(0);
            }
        }
    }
}
