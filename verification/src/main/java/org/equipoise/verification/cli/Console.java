package org.equipoise.verification.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;

/** The process's own output streams, in UTF-8 whatever the locale. */
final class Console {
    private Console() {}

    static PrintWriter out() {
        return new StandardOutput(new FileOutputStream(FileDescriptor.out));
    }

    /**
     * The JVM warns of incubator modules on standard error, and no flag silences it. So the launcher filters that
     * stream, and hands over the real one as another descriptor, where messages arrive in order and on time.
     */
    static PrintWriter err() {
        Integer descriptor = Integer.getInteger("equipoise.stderr");
        if (descriptor != null) {
            try {
                Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
                byNumber.setAccessible(true);
                System.setErr(new PrintStream(new FileOutputStream(byNumber.newInstance(descriptor)), true, UTF_8));
            } catch (ReflectiveOperationException ignored) {
                // The filtered stream still gets every message through.
            }
        }
        return new PrintWriter(System.err, true, UTF_8);
    }

    /** Java cannot tell whether standard error is a terminal; the launcher can. */
    static boolean errIsTerminal() {
        String told = System.getProperty("equipoise.terminal");
        boolean terminal = told != null ? Boolean.parseBoolean(told) : hasTerminalConsole();
        return terminal && !"dumb".equals(System.getenv("TERM"));
    }

    /** Java 22 to 24 give a console even to a redirected process, and have a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminalConsole() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
