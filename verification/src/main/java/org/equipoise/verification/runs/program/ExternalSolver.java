package org.equipoise.verification.runs.program;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.ExternalRunner;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunFailedException;
import org.equipoise.verification.runs.RunResult;

/**
 * A program that does a case's runs.
 *
 * @param folder that of the file which names the program
 * @param sources that file, unless it is the case's own, and the templates
 * @param templates the text of each input file, by its name
 * @param seconds the time limit of one execution
 */
record ExternalSolver(
        List<String> command,
        Path folder,
        List<Path> sources,
        Map<String, String> templates,
        double seconds,
        int ghosts,
        OutputFile output,
        Support support,
        ForcingAccess forcing)
        implements ExternalRunner {

    /** A program gives only its last profile, so each snapshot takes an execution of its own. */
    @Override
    public RunResult run(Run run, DoubleConsumer progress) {
        Case setup = run.setup();
        if (isForced(setup) && forcing.language() == null && !forcing.builtIn()) {
            throw new BadInputException(
                    setup.name() + ": another program cannot be given a forcing unless [solver] has the key 'forcing';"
                            + " add it, or use the reference 'exact' or 'fine'");
        }
        support.lack(setup).ifPresent(lack -> {
            throw new RunFailedException("the run needs " + lack + ", which the solver does not support", "");
        });
        InitialFile initial = new InitialFile(setup);
        Profile first = initial.profile();
        StringBuilder log = new StringBuilder();
        Profile last = new Execution(this, setup, log).perform(initial);
        List<Profile> snapshots = new ArrayList<>();
        for (double time : run.snapshotTimes()) {
            snapshots.add(
                    time == 0
                            ? first
                            : time == setup.end()
                                    ? last
                                    : new Execution(this, setup.withEnd(time), log).perform(initial));
        }
        return new RunResult(first, last, snapshots, List.of(first, last), 0, Fallbacks.NONE, log.toString());
    }

    /** The program of a case's own table solves that case's model, even if it does not say so. */
    ExternalSolver writtenFor(String model) {
        Map<String, List<String>> listed = new TreeMap<>(support.listed());
        listed.putIfAbsent("model", List.of(model));
        return new ExternalSolver(
                command,
                folder,
                sources,
                templates,
                seconds,
                ghosts,
                output,
                new Support(listed, support.passed()),
                forcing);
    }

    /** A bare name is left to the PATH. A relative one would be sought in the run's empty folder. */
    String program(String word) {
        return word.contains("/") || word.contains(File.separator)
                ? folder.toAbsolutePath().resolve(word).toString()
                : word;
    }

    @Override
    public Optional<String> lackFor(Case setup) {
        return isForced(setup) && forcing.language() == null
                ? Optional.of("the forcing of a manufactured solution")
                : support.lackOrUntold(setup);
    }

    private static boolean isForced(Case setup) {
        return !setup.problem().forcing().equals(Forcing.NONE);
    }

    @Override
    public List<Path> files() {
        List<String> words = command.stream()
                .map(word -> Placeholders.fill(
                        word, Map.of("folder", folder.toAbsolutePath().toString())))
                .toList();
        Stream<Path> named = words.stream().map(word -> folder.resolve(word.substring(word.indexOf('=') + 1)));
        Stream<Path> onPath = ProcessGroup.find(program(words.get(0))).stream();
        return Stream.of(sources.stream(), named, onPath)
                .flatMap(paths -> paths)
                .filter(path -> Files.isRegularFile(path) && Files.isReadable(path))
                .toList();
    }

    @Override
    public String toString() {
        return String.join(" ", command);
    }
}
