package org.equipoise.verification.runs;

import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Numbers;

/** The most {@linkplain Run#work work} that one run may take, so that a slip in a setting does not run for ever. */
public record WorkLimit(double cellSteps) {
    public static final String FLAG = "--max-work";
    public static final String USUAL = "1e12";

    /** Takes the flag's place for the assertions, which have no command line. */
    private static final String PROPERTY = "equipoise.maxWork";

    /** The limit where no flag gives one. */
    public static WorkLimit byDefault() {
        return parse("-D" + PROPERTY, System.getProperty(PROPERTY, USUAL));
    }

    /** The source is where the text came from, for the message. */
    public static WorkLimit parse(String source, String text) {
        double value = NumberText.parse(text).orElse(Double.NaN);
        if (!(value > 0)) {
            throw new BadInputException(source + " " + text + ": give a positive number of cell-steps, such as 1e14");
        }
        return new WorkLimit(value);
    }

    /** Throws a {@link BadInputException} if the run is over the limit. */
    public void require(Run run) {
        double work = run.work();
        if (work > cellSteps) {
            Case setup = run.setup();
            throw new BadInputException(setup.name() + ": the run would take "
                    + (Double.isFinite(work) ? "about " + Numbers.brief(work) : "over 1e308")
                    + " cell-steps, and the limit is " + Numbers.brief(cellSteps) + "; check end = "
                    + Numbers.brief(setup.end(), 6) + ", cfl = "
                    + Numbers.brief(setup.scheme().cfl(), 6)
                    + " and cells = " + setup.mesh().cells() + ", or raise the limit with " + FLAG);
        }
    }
}
