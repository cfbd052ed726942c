package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.equipoise.solver.BreakdownException;
import org.equipoise.verification.checks.Selection;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.runs.RunFailedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code equipoise} command. */
@Command(
        name = "equipoise",
        description = "Checks finite-volume schemes for balance, order and agreement with published numbers.",
        mixinStandardHelpOptions = true,
        versionProvider = Equipoise.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:everything held",
            "1:a check failed or a run broke down",
            "2:bad input or usage, output that could not be written, or Java could not run"
        })
public final class Equipoise {
    private Equipoise() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Equipoise.class.getPackage().getImplementationVersion();
            return new String[] {"equipoise " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    public static void main(String[] arguments) {
        int status = execute(Console.out(), Console.err(), arguments);
        // Java exits with 1 when it cannot start, so the launcher asks for another number that means a failed check.
        System.exit(status == Subcommand.FAILED ? Integer.getInteger("equipoise.failed", status) : status);
    }

    /** Runs a command line in this process, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int status = dispatch(out, err, arguments);
        Optional<String> loss = StandardOutput.loss(out);
        if (loss.isPresent()) {
            status = complain(err, "standard output cannot be written: " + loss.get(), Subcommand.BAD_INPUT);
        }
        err.flush();
        return status;
    }

    private static int dispatch(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(new Equipoise());
        // picocli applies a subcommand's model transformer only if it is given its own CommandLine.
        subcommands(arguments).forEach(subcommand -> command.addSubcommand(new CommandLine(subcommand)));
        command.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, given) -> refuseUsage(failure))
                .setExecutionExceptionHandler((failure, line, parsed) -> explain(failure, err));
        try {
            if (arguments.length == 0) {
                command.usage(err);
                return Subcommand.BAD_INPUT;
            }
            return command.execute(arguments);
        } catch (OutOfMemoryError e) {
            return complain(
                    err,
                    "out of memory; use fewer cells, or give Java more with JAVA_OPTS=-Xmx8g",
                    Subcommand.BAD_INPUT);
        } catch (AssertionError | StackOverflowError faultOfAPart) {
            faultOfAPart.printStackTrace(err);
            return Subcommand.FAILED;
        }
    }

    /** Describing a command to picocli takes time, so only the one that was asked for is, if there is one. */
    private static List<Subcommand> subcommands(String... arguments) {
        List<ServiceLoader.Provider<Subcommand>> all =
                ServiceLoader.load(Subcommand.class, Subcommand.class.getClassLoader()).stream()
                        .sorted(Comparator.comparing(Equipoise::nameOf))
                        .toList();
        List<ServiceLoader.Provider<Subcommand>> asked = all.stream()
                .filter(provider -> arguments.length > 0 && nameOf(provider).equals(arguments[0]))
                .filter(provider -> !NeedsSiblings.class.isAssignableFrom(provider.type()))
                .toList();
        return (asked.isEmpty() ? all : asked)
                .stream().map(ServiceLoader.Provider::get).toList();
    }

    /** Marks a subcommand that looks at the others, as shell completion does. */
    interface NeedsSiblings {}

    private static String nameOf(ServiceLoader.Provider<Subcommand> provider) {
        return provider.type().getAnnotation(Command.class).name();
    }

    private static int refuseUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        String message = String.valueOf(failure.getMessage());
        if (failure.getCause() instanceof InvalidPathException invalid) {
            message = notAFileName(invalid);
        }
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String given = unmatched.getUnmatched().get(0);
            if (given.startsWith("-")) {
                message = "unknown option '" + given + "'; "
                        + Suggestions.hint(
                                given, command.getCommandSpec().optionsMap().keySet());
            } else if (!command.getSubcommands().isEmpty()) {
                message = "unknown command '" + given + "'; "
                        + Suggestions.hint(given, command.getSubcommands().keySet());
            }
        }
        return complain(
                command.getErr(),
                message + "\nSee '" + command.getCommandSpec().qualifiedName() + " --help'.",
                Subcommand.BAD_INPUT);
    }

    /** Anything else is a fault in this program or a plug-in, and keeps its stack trace. */
    private static int explain(Exception failure, PrintWriter err) throws Exception {
        if (failure instanceof InvalidPathException invalid) {
            return complain(err, notAFileName(invalid), Subcommand.BAD_INPUT);
        }
        if (failure.getCause() instanceof InvalidPathException invalid && !namesAreUnicode()) {
            return complain(err, notAFileName(invalid), Subcommand.BAD_INPUT);
        }
        if (failure instanceof BadInputException || failure instanceof CancellationException) {
            return complain(err, String.valueOf(failure.getMessage()), Subcommand.BAD_INPUT);
        }
        if (failure instanceof BreakdownException
                || failure instanceof RunFailedException
                || failure instanceof Selection.NoChecksException) {
            return complain(err, String.valueOf(failure.getMessage()), Subcommand.FAILED);
        }
        throw failure;
    }

    private static String notAFileName(InvalidPathException failure) {
        return failure.getInput() + ": not a file name"
                + (namesAreUnicode() ? ": " + failure.getReason() : " in this locale; set LC_ALL=C.UTF-8");
    }

    private static boolean namesAreUnicode() {
        return "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    }

    private static int complain(PrintWriter err, String message, int status) {
        err.println("equipoise: " + Escape.terminal(message));
        return status;
    }
}
