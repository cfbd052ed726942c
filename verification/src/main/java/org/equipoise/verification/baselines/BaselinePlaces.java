package org.equipoise.verification.baselines;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.checks.Suite;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;

/** Where the baselines of some cases are kept, unless the user says otherwise. */
public final class BaselinePlaces {
    private static final String NAME = "baselines";

    private BaselinePlaces() {}

    /** Another program has baselines of its own, beside its file, and a separate folder for each set of cases. */
    public static Path of(Suite suite) {
        Path cases = suite.cases();
        Path solver = suite.solver();
        if (solver == null) {
            return cases == null ? builtIn() : beside(cases);
        }
        String ofCases =
                cases == null ? "" : "-" + cases.toAbsolutePath().normalize().getFileName();
        return solver.resolveSibling((solver.getFileName() + ofCases).replaceAll("(?i)\\.toml\\b", "") + "-" + NAME);
    }

    /** Those of the checkout in which this program was built, while it is still there; else the packaged ones. */
    public static Path builtIn() {
        CodeSource source = BaselinePlaces.class.getProtectionDomain().getCodeSource();
        try {
            Path target = Path.of(source.getLocation().toURI()).resolveSibling("");
            Path data = target.resolve("../../reference-data").normalize();
            boolean inCheckout = target.endsWith("verification/target") && Files.isDirectory(data);
            return (inCheckout ? data : CaseLibrary.referenceData()).resolve(NAME);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Beside the folder: baselines for cases, and NAME-baselines for any other NAME, so that two folders never share.
     * A single case file uses those of its folder if there are any, and has its own otherwise.
     */
    public static Path beside(Path cases) {
        Path real;
        try {
            real = cases.toRealPath();
        } catch (IOException e) {
            throw new BadInputException(cases + ": " + AtomicFiles.reason(e), e);
        }
        if (Files.isDirectory(real)) {
            return besideFolder(real);
        }
        Path shared = besideFolder(real.resolveSibling(""));
        return Files.isDirectory(shared)
                ? shared
                : real.resolveSibling(String.valueOf(real.getFileName()).replaceFirst("(?i)\\.toml$", "") + "-" + NAME);
    }

    private static Path besideFolder(Path folder) {
        Path name = folder.getFileName();
        return name == null
                ? folder.resolve(NAME)
                : folder.resolveSibling(name.toString().equals("cases") ? NAME : name + "-" + NAME);
    }
}
