package org.equipoise.verification.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.equipoise.solver.Boundary;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.LawTable;
import org.equipoise.verification.cases.MadeCases;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.laws.LawSurvey;

/**
 * The checks that a model file gets if nobody lists any. Each is an ordinary case on a problem that was made up for it.
 */
final class BuiltInChecks {
    private static final String MANUFACTURED =
            "kind = 'convergence'\nname = 'manufactured'\nreference = 'manufactured'\ncells = [32, 64, 128, 256]";
    private static final List<Integer> ORDERS = List.of(1, 2, 3);

    /** On a made-up problem a limiter may clip some extrema, which costs up to this much of the order. */
    private static final double CLIPPING = 0.2;

    /** The standard scheme's drift is far above this share of a variable's leeway, and round-off far below. */
    private static final double SMALL = 1e-9;

    private final CaseFile file;
    private final Case setup;
    private final LawTable table;
    private final Parts parts;
    private final LawSurvey survey;
    private final Optional<LawSurvey.Scene> steady;
    private final boolean local;
    private final String families;
    private final List<CaseFile> files = new ArrayList<>();
    private final List<String> omitted = new ArrayList<>();

    private BuiltInChecks(CaseFile file, Case setup, LawTable table, Parts parts) {
        this.file = file;
        this.setup = setup;
        this.table = table;
        this.parts = parts;
        survey = table.survey(setup);
        steady = survey.hasBalance() ? survey.steady() : Optional.empty();
        local = !table.file().written("invariants").isEmpty();
        families = local ? "['balanced', 'standard']" : "'standard'";
    }

    /** The file itself, unless it is on a model file and lists no checks. The notes are told of those that do not apply. */
    static List<CaseFile> orOwn(CaseFile file, Parts parts, Consumer<String> notes) {
        if (!file.checks().isEmpty() || !file.root().has("model")) {
            return List.of(file);
        }
        Case setup = file.read(parts);
        try {
            return setup.law()
                    .map(table -> new BuiltInChecks(file, setup, table, parts).all(notes))
                    .orElse(List.of(file));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file.path() + ": " + e.getMessage(), e);
        }
    }

    private List<CaseFile> all(Consumer<String> notes) {
        preservation();
        orders();
        smallWave();
        conservation();
        mirror();
        positivity();
        if (!file.madeUp("initial") && setup.end() > 0) {
            ownRun();
        }
        omitted.forEach(what -> notes.accept(setup.name() + " has no check of " + what));
        return files;
    }

    private void add(LawSurvey.Scene scene, double crossings, String tables, String... keys) {
        files.add(MadeCases.of(file, scene, crossings, tables + "\n[[check]]\n" + String.join("\n", keys)));
    }

    private void omit(String what, String why) {
        omitted.add(what + ": " + why);
    }

    private String onSteadyState() {
        return "scheme = { inner_boundary = 'fixed', outer_boundary = 'fixed', equilibrium = '"
                + (local ? "local" : "given") + "' }";
    }

    private void preservation() {
        if (!survey.hasBalance()) {
            omit("steady states", "all are constant, and any scheme keeps those");
        } else if (!local) {
            omit("steady states", "the file has no invariants");
        } else {
            add(survey.waves(), 1, "", "kind = 'random-preservation'", "schemes = 'balanced'");
        }
    }

    private void orders() {
        boolean given = !local && steady.isPresent();
        LawSurvey.Scene scene = given ? steady.orElseThrow() : survey.constant();
        String tables = given ? onSteadyState() : "";
        // Minmod loses order at extrema, so order 2 gets a gentler problem. Another program keeps the steep one, where
        // a slip in its source shows best.
        LawSurvey limited = setup.extension(Runner.class).isEmpty() ? survey.gentle() : survey;
        for (int order : ORDERS) {
            add(
                    order != 2 ? scene : given ? limited.steady().orElse(scene) : limited.constant(),
                    0.25,
                    tables,
                    MANUFACTURED,
                    "schemes = " + (given ? "['balanced', 'standard']" : families),
                    atLeast(order));
        }
        add(
                scene,
                0.25,
                tables,
                MANUFACTURED,
                "tier = 'full'",
                "schemes = { order = 5, balanced = " + (given || local ? "[true, false]" : "false") + " }");
    }

    private static String atLeast(int order) {
        return "only_orders = " + order + "\nat_least = " + (order - CLIPPING)
                + "\nreason = 'on a made-up problem a limiter may clip some extrema'";
    }

    private void smallWave() {
        if (steady.isPresent()) {
            add(
                    steady.get(),
                    0.15,
                    onSteadyState() + pulse(steady.get(), SMALL, 0.1),
                    "kind = 'small-wave'\ncells = [64, 128]\nfine_cells = 384\nschemes = { order = [2, 3] }");
        } else if (survey.hasBalance()) {
            omit("small waves", "no smooth steady state was found");
        } else {
            LawSurvey.Scene flat = survey.constant();
            add(
                    flat,
                    0.15,
                    "scheme.balanced = " + local + pulse(flat, Math.sqrt(SMALL), 0.1),
                    "kind = 'convergence'\nname = 'small-wave'\ncells = [64, 128]\nschemes = { order = 3 }",
                    atLeast(3));
        }
    }

    /** @param width a share of the mesh */
    private String pulse(LawSurvey.Scene scene, double share, double width) {
        return "\nperturbation = [{ " + MadeCases.quoted(setup.theory().velocity()) + " = '"
                + Numbers.exact(Draws.rounded(share * scene.leeway())) + "*exp(-((x - "
                + Numbers.exact((scene.from() + scene.to()) / 2) + ")/"
                + Numbers.exact(Draws.rounded(width * (scene.to() - scene.from()))) + ")^2)' }]";
    }

    private LawTable tableOf(LawSurvey.Scene scene) {
        return MadeCases.of(file, scene, 1, "scheme.balanced = false")
                .read(parts)
                .law()
                .orElseThrow();
    }

    /**
     * Totals are checked over level fields, where most sources vanish, and again over rippled ones, where the balanced
     * scheme's source must not add or remove mass.
     */
    private void conservation() {
        String periodic = "scheme = { inner_boundary = 'periodic', outer_boundary = 'periodic' }";
        Optional<LawSurvey.Scene> level =
                survey.periodicWaves(false).filter(scene -> tableOf(scene).isUniform());
        int before = files.size();
        level.filter(this::conserves)
                .ifPresent(scene -> add(scene, 1, periodic, "kind = 'totals'", "schemes = " + families));
        level.filter(scene -> !scene.fields().isEmpty())
                .flatMap(any -> survey.periodicWaves(true))
                .filter(this::conserves)
                .ifPresent(scene -> add(
                        scene, 1, periodic, "kind = 'totals'\nname = 'totals-over-ripples'", "schemes = " + families));
        steady.filter(scene -> level.isEmpty() && conserves(scene))
                .ifPresent(scene -> add(
                        scene,
                        0.05,
                        onSteadyState() + pulse(scene, 0.1, 0.03),
                        "kind = 'totals'\nschemes = 'balanced'\nset = { cells = 256 }"));
        if (files.size() == before) {
            omit(
                    "conservation",
                    table.withoutSource().isEmpty()
                            ? "every equation has a source"
                            : "no smooth steady state was found");
        }
    }

    private boolean conserves(LawSurvey.Scene scene) {
        return !tableOf(scene).withoutSource().isEmpty();
    }

    private void mirror() {
        String ends = "scheme = { inner_boundary = 'fixed', outer_boundary = 'steady', balanced = " + local + " }";
        LawSurvey.Scene scene = survey.wavesOverBumps();
        Reflection.of(MadeCases.of(file, scene, 0.5, ends).read(parts))
                .objection()
                .ifPresentOrElse(
                        why -> omit("mirror symmetry", why),
                        () -> add(scene, 0.5, ends, "kind = 'mirror'", "schemes = " + families));
    }

    private void positivity() {
        survey.hardData()
                .ifPresentOrElse(
                        scene -> add(
                                scene,
                                0.25,
                                "scheme = { inner_boundary = 'copy', outer_boundary = 'copy' }",
                                "kind = 'admissible'\nname = 'positivity'\nset = { cells = 128 }",
                                "schemes = " + families),
                        () -> omit(
                                "positivity",
                                table.file().written("positive").isEmpty()
                                        ? "the file lists nothing under 'positive'"
                                        : "no state was found near the edge that the source leaves there"));
    }

    /** The case's own run must survive, and its own steady state must stay put. */
    private void ownRun() {
        files.add(file.replacing("[[check]]\nkind = 'admissible'"));
        List<Section> pieces = file.root().sections("initial");
        boolean isSteady = "given".equals(setup.settings().get("scheme.equilibrium"))
                || (local && pieces.size() == 1 && pieces.get(0).has("steady"));
        boolean open = Set.of(Boundary.FIXED, Boundary.STEADY)
                .containsAll(
                        List.of(setup.scheme().innerBoundary(), setup.scheme().outerBoundary()));
        if (isSteady && open && setup.scheme().balanced()) {
            files.add(file.replacing("perturbation = []\n[[check]]\nkind = 'preservation'"));
        }
    }
}
