package org.equipoise.verification.checks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.runs.Run;

/** Expands the {@code [[check]]} tables of case files over their schemes and settings. Nothing is run. */
public final class Planner {
    private static final List<String> COMMON_KEYS =
            List.of("kind", "name", "title", "tier", "full_tier", "schemes", "plugins", "set");

    private final List<CheckKind> kinds;
    private final Parts parts;
    private final List<String> rerunOptions;
    private final OptionalLong seed;

    /** @param rerunOptions the words that {@code equipoise verify} needs to find these cases and parts again */
    public Planner(Parts parts, List<String> rerunOptions) {
        this(registeredKinds(), parts, rerunOptions, OptionalLong.empty());
    }

    private Planner(List<CheckKind> kinds, Parts parts, List<String> rerunOptions, OptionalLong seed) {
        this.seed = seed;
        this.kinds = kinds;
        this.parts = parts;
        this.rerunOptions = rerunOptions;
    }

    /** A planner whose random checks all draw from this seed, if there is one. */
    public Planner withSeed(OptionalLong value) {
        return new Planner(kinds, parts, rerunOptions, value);
    }

    private static List<CheckKind> registeredKinds() {
        return ServiceLoader.load(CheckKind.class, CheckKind.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(CheckKind::name))
                .toList();
    }

    /** Every check of every tier, in the order of the files. */
    public Plan plan(List<CaseFile> files) {
        return plan(files, PlanScope.ALL, note -> {});
    }

    /**
     * Plans the checks of some case files.
     *
     * @param notes is told which built-in checks do not apply to a model file
     */
    public Plan plan(List<CaseFile> files, PlanScope scope, Consumer<String> notes) {
        List<PlannedCheck> checks = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (CaseFile file : files.stream().filter(scope::covers).toList()) {
            List<PlannedCheck> own = new ArrayList<>();
            BuiltInChecks.orOwn(file, parts, notes).forEach(each -> own.addAll(checksIn(each, scope, ids)));
            // The built-in checks were not written for a case's own program, which takes those that it can.
            boolean handedOver = file.checks().isEmpty() && file.root().has("solver");
            Suitability suited = handedOver ? Suitability.of(new Plan(own)) : new Suitability(new Plan(own), Map.of());
            if (!suited.leftOut().isEmpty()) {
                notes.accept(suited.summary());
            }
            checks.addAll(suited.plan().checks());
        }
        return new Plan(checks);
    }

    private List<PlannedCheck> checksIn(CaseFile file, PlanScope scope, Set<String> ids) {
        List<PlannedCheck> checks = new ArrayList<>();
        Case setup = file.judgesFiles() ? null : file.read(parts);
        for (Section table : file.checks().stream().filter(scope::covers).toList()) {
            for (PlannedCheck check :
                    setup == null ? List.of(FilePlanner.plan(file, table, rerunOptions)) : expand(file, setup, table)) {
                if (!ids.add(check.id())) {
                    throw table.error("two checks would have the id '" + check.id()
                            + "'; give each [[check]] its own 'name'"
                            + (setup == null ? "" : ", and vary other keys than the scheme's parts with 'set'"));
                }
                checks.add(check);
            }
        }
        return checks;
    }

    /** Refuses an unknown kind or key in the file's {@code [[check]]} tables, without the cost of planning them. */
    public void requireKnownKeys(CaseFile file) {
        file.checks().forEach(this::kindOf);
    }

    private List<PlannedCheck> expand(CaseFile file, Case setup, Section table) {
        CheckKind kind = kindOf(table);
        List<List<Setting>> choices = Setting.alternatives(table, "set", "");
        boolean fromFamily = table.holdsText("schemes");
        if (fromFamily && table.has("plugins")) {
            throw table.error("plugins", "a family of schemes holds every plug-in already; remove this key");
        }
        Tier declared = table.choice("tier", Tier.QUICK);
        Tier ofPlugins = declared == Tier.FULL ? declared : table.choice("plugins", Tier.QUICK);
        // The extra parts join a built-in case wherever a plug-in would join it in the quick tier. They join a user's
        // case only if it names them.
        Parts joining = file.isBuiltIn() && ofPlugins == Tier.QUICK ? parts : parts.withoutExtras();
        List<PlannedCheck> checks = new ArrayList<>();
        Set<String> labels = new HashSet<>(fromFamily ? List.of("balanced-5", "standard-5") : List.of());
        for (List<Setting> scheme :
                fromFamily ? families(table, setup, joining) : Setting.alternatives(table, "schemes", "scheme.")) {
            for (List<Setting> choice : choices) {
                CaseFile changed = file.with(choice).with(scheme);
                CheckRequest request =
                        new CheckRequest(table, changed, parts, changed.read(parts), fromFamily, seed, 0);
                labels.add(request.setup().schemeLabel());
                Tier tier = isPutOff(request) ? Tier.FULL : declared;
                String varied = varying(choice, choices);
                checks.addAll(checksOf(kind, request, varied, tier, joining));
                for (CheckRequest added : withAddedParts(request, joining)) {
                    checks.addAll(checksOf(kind, added, varied, tier == Tier.FULL ? tier : ofPlugins, joining));
                }
            }
        }
        for (String label : table.texts("full_tier")) {
            if (!labels.contains(label)) {
                throw table.error(
                        "full_tier", "'" + label + "' is not among the schemes; " + Suggestions.hint(label, labels));
            }
        }
        if (checks.isEmpty()) {
            throw table.error("this check applies to none of its schemes");
        }
        return checks;
    }

    /**
     * Whether {@code full_tier} moves the scheme to the full tier. In a family, "balanced-5" and "standard-5" also move
     * every plug-in above order 3.
     */
    private static boolean isPutOff(CheckRequest request) {
        List<String> named = request.keys().texts("full_tier");
        Scheme scheme = request.setup().scheme();
        return named.contains(request.setup().schemeLabel())
                || (request.fromFamily()
                        && scheme.order() > 3
                        && named.contains(scheme.balanced() ? "balanced-5" : "standard-5"));
    }

    private List<CheckRequest> withAddedParts(CheckRequest listed, Parts joining) {
        Section table = listed.keys();
        if (!table.has("plugins")) {
            return List.of();
        }
        boolean quick = !table.texts("full_tier").contains(listed.setup().schemeLabel());
        Case setup = listed.setup();
        return SchemeFamily.withAddedParts(setup.model(), setup.scheme(), quick ? joining : joining.withoutExtras())
                .stream()
                .map(listed.file()::with)
                .map(file -> new CheckRequest(table, file, parts, file.read(parts), true, seed, 0))
                .toList();
    }

    /** A check of an extra part is in the full tier, unless a user's case names that part. */
    private List<PlannedCheck> checksOf(CheckKind kind, CheckRequest request, String choice, Tier tier, Parts joining) {
        List<PlannedCheck> checks = new ArrayList<>();
        for (Check check : kind.read(request)) {
            boolean extra = check.parts().stream()
                    .anyMatch(part -> parts.isExtra(part)
                            && (request.file().isBuiltIn()
                                    || !request.addedParts().contains(part)));
            if (!extra || check.parts().stream().anyMatch(joining::isExtra)) {
                CheckInfo info = describe(kind, request, choice, check, extra ? Tier.FULL : tier);
                checks.add(new PlannedCheck(info, check, Retrial.of(kind, request, check)));
            }
        }
        return checks;
    }

    private CheckKind kindOf(Section table) {
        List<CheckKind> possible = table.has("kind") ? List.of(table.choice("kind", kinds, CheckKind::name)) : kinds;
        table.allowOnly(Stream.concat(COMMON_KEYS.stream(), possible.stream().flatMap(kind -> kind.keys().stream()))
                .distinct()
                .toList());
        return table.choice("kind", kinds, CheckKind::name);
    }

    private static List<List<Setting>> families(Section table, Case setup, Parts joining) {
        List<SchemeFamily> families = List.of(SchemeFamily.values());
        List<String> known = families.stream().map(Section::spelling).toList();
        List<List<Setting>> schemes = new ArrayList<>();
        for (String word : table.texts("schemes")) {
            if (!known.contains(word)) {
                throw table.error(
                        "schemes", "'" + word + "' is not a family of schemes; " + Suggestions.hint(word, known));
            }
            schemes.addAll(families.get(known.indexOf(word)).members(setup.model(), joining));
        }
        return schemes;
    }

    /** The settings that tell this choice from the others, each by the last part of its key. */
    private static String varying(List<Setting> choice, List<List<Setting>> choices) {
        return Setting.varying(choice, choices)
                .map(setting -> setting.key().substring(setting.key().lastIndexOf('.') + 1) + "=" + setting.text())
                .collect(joining(","));
    }

    private CheckInfo describe(CheckKind kind, CheckRequest request, String choice, Check check, Tier tier) {
        Section table = request.keys();
        Case setup = request.setup();
        String scheme =
                table.has("schemes") || request.fromFamily() ? request.setup().schemeLabel() : "";
        String id = Stream.of(setup.name(), table.text("name", kind.name()), scheme, choice, check.label())
                .filter(part -> !part.isEmpty())
                .map(CheckInfo::idOf)
                .collect(joining("/"));
        List<String> options = new ArrayList<>(rerunOptions);
        check.givenSeed().ifPresent(given -> options.addAll(List.of("--seed", String.valueOf(given))));

        Case shown = check.runs().isEmpty() ? setup : check.runs().get(0).setup();
        return new CheckInfo(
                id,
                table.text("title", check.title()),
                setup.name(),
                setup.title(),
                setup.model().name(),
                kind.name(),
                tier,
                kind.category(),
                shown.settings(),
                check.ownCost()
                        + Stream.concat(check.runs().stream(), check.illustrations().stream())
                                .mapToDouble(Run::cost)
                                .reduce(0, Double::sum),
                CheckInfo.rerunOf(id, tier, options),
                Question.of(kind),
                check.parts().stream().map(SchemePart::name).toList(),
                check.parts().stream()
                        .filter(Parts::isPlugin)
                        .map(SchemePart::name)
                        .toList());
    }
}
