package org.equipoise.verification.cases;

import java.nio.file.Path;
import java.util.Arrays;

/** Small case files for tests. */
public final class Samples {
    public static final String EULER = """
            title = "Steady shock"
            [model]
            name = "euler"
            sound_speed = 0.3
            [mesh]
            outer_radius = 10.0
            cells = 40
            [time]
            end = 1.0
            [parameters]
            alpha = 0.0
            [[initial]]
            until = 6.0
            steady = { r = 6.0, rho = 4.0, v = 0.6 }
            [[initial]]
            steady = { r = 6.0, rho = 24.4375, v = 0.15 }
            [[perturbation]]
            v = "alpha*exp(-2*(r-4)^2)"
            from = 3.0
            to = 5.0
            """;

    public static final String BURGERS = """
            [model]
            name = "burgers"
            [mesh]
            outer_radius = 4.0
            cells = 16
            [time]
            end = 1.0
            [[initial]]
            v = "-sqrt(3/4 + 1/(2*r))"
            """;

    public static final String RIVER = """
            [model]
            name = "shallow-water"
            b = "max(0, 0.2 - 0.05*(x - 10)^2)"

            [mesh]
            from = 0.0
            to = 25.0
            cells = 20

            [time]
            end = 0.5

            [[initial]]
            steady = { x = 25.0, h = 2.0, u = 2.21 }
            """;

    public static final String PRESERVATION = """
            [[check]]
            kind = "preservation"
            """;

    private Samples() {}

    public static CaseFile file(String text, String... settings) {
        return CaseFile.parse(text, Path.of("a.toml"))
                .with(Arrays.stream(settings).map(Setting::parse).toList());
    }

    public static Case read(String text, String... settings) {
        return file(text, settings).read(Parts.builtIn());
    }
}
