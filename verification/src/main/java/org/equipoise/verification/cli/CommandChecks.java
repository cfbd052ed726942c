package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.FileKinds;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.files.FileFinding;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Turns a {@code [[check]]} on files into the command line that it stands for. */
@AutoService(FileKinds.class)
public final class CommandChecks implements FileKinds {
    private static final Map<String, Supplier<FileCommand>> COMMANDS = new TreeMap<>(
            Map.of("order", OrderCommand::new, "drift", DriftCommand::new, "compare", CompareCommand::new));

    private static final Set<String> ONE_COLUMN = Set.of("size", "error", "value", "column", "reference_column");

    @Override
    public List<String> names() {
        return List.copyOf(COMMANDS.keySet());
    }

    @Override
    public List<String> keys(String kind) {
        return List.copyOf(argumentsOf(parser(kind)).keySet());
    }

    @Override
    public Supplier<Finding> read(String kind, String name, Section table, CaseFile file) {
        Map<String, ArgSpec> known = argumentsOf(parser(kind));
        known.forEach((key, argument) -> {
            if ((table.has(key) || argument.required()) && table.words(key).isEmpty()) {
                throw table.error(key, table.has(key) ? "give a value" : "this key is missing");
            }
            if (table.has(key) && table.words(key).size() > 1 && ONE_COLUMN.contains(key) && !argument.isMultiValue()) {
                throw table.error(key, "give one column, and write a check for each of the others");
            }
        });
        parse(kind, table, words(known, table, key -> table.words(key).subList(0, 1)));
        return () -> evaluate(kind, name, table, known, file);
    }

    /** Patterns in keys that take one file, such as those of a comparison, give one command for each match. */
    private static Finding evaluate(
            String kind, String name, Section table, Map<String, ArgSpec> known, CaseFile file) {
        Map<String, List<String>> paths = new HashMap<>();
        Set<Integer> counts = new TreeSet<>();
        known.forEach((key, argument) -> {
            if (table.has(key) && takesPaths(argument)) {
                paths.put(key, matches(table, key, file));
                counts.addAll(
                        argument.isMultiValue()
                                ? List.of()
                                : List.of(Objects.requireNonNull(paths.get(key)).size()));
            }
        });
        if (counts.size() > 1) {
            throw table.error("the patterns match different numbers of files, " + counts + "; is one missing?");
        }
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < counts.stream().findFirst().orElse(1); i++) {
            int turn = i;
            List<String> words = words(known, table, key -> {
                List<String> all = Objects.requireNonNull(paths.get(key));
                return Objects.requireNonNull(known.get(key)).isMultiValue() ? all : List.of(all.get(turn));
            });
            List<String> notes = new ArrayList<>();
            FileFinding found = parse(kind, table, words).find(notes::add);
            findings.add(found.finding(name, notes));
        }
        return joined(findings);
    }

    private static Finding joined(List<Finding> findings) {
        List<Finding> failed = findings.stream()
                .filter(found -> found.status().failsTheBuild())
                .toList();
        Finding shown = failed.isEmpty() ? findings.get(0) : failed.get(0);
        String tally = (findings.size() - failed.size()) + " of " + findings.size() + " files pass";
        return findings.size() == 1 ? shown : shown.withVerdict(shown.status(), null, shown.message() + "; " + tally);
    }

    private static List<String> matches(Section table, String key, CaseFile file) {
        List<String> paths = new ArrayList<>();
        for (String pattern : table.words(key)) {
            List<Path> found = file.siblings(pattern);
            if (found.isEmpty()) {
                throw table.error(key, "no file matches '" + pattern + "'");
            }
            found.forEach(path -> paths.add(path.toString()));
        }
        return paths;
    }

    /** The options, and then the parameters. {@code paths} gives the files that a key names. */
    private static List<String> words(Map<String, ArgSpec> known, Section table, Function<String, List<String>> paths) {
        List<String> options = new ArrayList<>();
        List<String> parameters = new ArrayList<>(List.of("--"));
        known.forEach((key, argument) -> {
            if (!table.has(key)) {
                return;
            }
            List<String> values = takesPaths(argument) ? paths.apply(key) : table.words(key);
            if (!(argument instanceof OptionSpec option)) {
                parameters.addAll(values);
            } else if (option.arity().max() == 0) {
                options.addAll(table.flag(key, false) ? List.of(option.longestName()) : List.of());
            } else {
                (option.isMultiValue() ? values : List.of(String.join(",", values)))
                        .forEach(value -> options.add(option.longestName() + "=" + value));
            }
        });
        options.addAll(parameters);
        return options;
    }

    private static FileCommand parse(String kind, Section table, List<String> words) {
        CommandLine parser = parser(kind);
        try {
            parser.parseArgs(words.toArray(String[]::new));
        } catch (ParameterException e) {
            String problem = String.valueOf(e.getMessage());
            throw e.getArgSpec() == null ? table.error(problem) : table.error(keyOf(e.getArgSpec()), problem);
        }
        return parser.getCommand();
    }

    private static CommandLine parser(String kind) {
        return new CommandLine(Objects.requireNonNull(COMMANDS.get(kind)).get())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** By key. What is printed or written is not the check's to say. */
    private static Map<String, ArgSpec> argumentsOf(CommandLine parser) {
        Map<String, ArgSpec> arguments = new LinkedHashMap<>();
        parser.getCommandSpec().args().stream()
                .filter(argument -> !StudyOutput.onlyShows(argument))
                .forEach(argument -> arguments.put(keyOf(argument), argument));
        return arguments;
    }

    private static String keyOf(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? option.longestName().substring(2).replace('-', '_')
                : argument.paramLabel().replaceFirst("\\W.*", "").toLowerCase(Locale.ROOT);
    }

    private static boolean takesPaths(ArgSpec argument) {
        return argument.type() == Path.class
                || List.of(argument.auxiliaryTypes()).contains(Path.class);
    }
}
