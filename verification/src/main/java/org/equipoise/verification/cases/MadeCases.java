package org.equipoise.verification.cases;

import com.fasterxml.jackson.databind.node.TextNode;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.models.ModelFile;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.laws.LawSurvey;

/** Writes the problems that a survey finds for a model file as case files. */
public final class MadeCases {
    private static final int CELLS = 64;

    private MadeCases() {}

    static CaseFile ofModel(CaseFile empty, ModelFile model) {
        try {
            String named = "title = " + quoted("The model " + model.law().name()) + "\nmodel.file = "
                    + quoted(String.valueOf(empty.path().getFileName()));
            return of(
                    empty.replacing(named),
                    LawSurvey.of(model).waves(),
                    0.5,
                    model.law().invariants().isEmpty() ? "scheme.balanced = false" : "");
        } catch (IllegalArgumentException e) {
            throw new BadInputException(empty.path() + ": " + e.getMessage(), e);
        }
    }

    /**
     * The file's model and solver on another problem.
     *
     * @param crossings how often the fastest wave may cross the mesh before the end
     * @param more further tables in TOML. They replace the file's own scheme, perturbations and checks
     */
    public static CaseFile of(CaseFile file, LawSurvey.Scene scene, double crossings, String more) {
        StringBuilder toml = new StringBuilder("scheme = {}\nperturbation = []\n");
        scene.fields().forEach((name, text) -> toml.append("model." + quoted(name) + " = " + quoted(text) + "\n"));
        toml.append("mesh = { from = " + Numbers.exact(scene.from()) + ", to = " + Numbers.exact(scene.to())
                + ", cells = " + CELLS + " }\n");
        toml.append("time.end = " + Numbers.exact(Draws.rounded(crossings * scene.crossing())) + "\n");
        return file.replacing(toml + "initial = " + scene.pieces()).replacing(more);
    }

    /** TOML's quoting is JSON's. */
    public static String quoted(String text) {
        return TextNode.valueOf(text).toString();
    }
}
