package org.equipoise.verification.cases;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.laws.Law;
import org.equipoise.solver.laws.LawModel;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.models.LawAudit;
import org.equipoise.verification.models.ModelFile;
import org.equipoise.verification.models.Written;
import org.equipoise.verification.theory.laws.LawSurvey;
import org.jspecify.annotations.Nullable;

/** A {@code [model]} table that names a model file, with its constants and fields replaced. Equal if the settings are. */
public final class LawTable {
    static final String NAME = "model";
    static final String FILE = "file";

    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\w.])[\\p{L}_][\\p{L}\\w]*");
    private static final int AUDITED_STATES = 5;

    private static volatile List<Object> lastSteady = List.of();

    private final ModelFile plain;
    private final ModelFile file;
    private final Map<String, String> origin;
    private final Map<String, Double> parameters;

    private LawTable(ModelFile plain, ModelFile file, Map<String, String> origin, Map<String, Double> parameters) {
        this.plain = plain;
        this.file = file;
        this.origin = origin;
        this.parameters = parameters;
    }

    /** Empty if the case names one of the hand-written models. */
    static Optional<LawTable> read(CaseFile source) {
        Section table = source.root().section(NAME);
        return named(source).map(plain -> {
            table.allowOnly(List.of("name", FILE), replaceable(plain));
            Section given = source.root().section("parameters");
            // The parameters may use the constants, and then the fields and the other constants may use them.
            List<String> early = plain.constants().keySet().stream()
                    .filter(table::has)
                    .filter(key ->
                            Collections.disjoint(Formula.namesIn(table.formula(key, text -> text)), given.keys()))
                    .toList();
            Map<String, Double> parameters = parameters(given, replaced(plain, table, early, Map.of()));
            Map<String, String> origin = new LinkedHashMap<>();
            if (table.has(FILE)) {
                origin.put(
                        "model.file", String.valueOf(source.sibling(table, FILE).getFileName()));
                origin.put("model.formulas", digest(plain));
            }
            return new LawTable(plain, replaced(plain, table, replaceable(plain), parameters), origin, parameters);
        });
    }

    /** The model file that a case names, with nothing replaced. */
    public static Optional<ModelFile> named(CaseFile source) {
        Section table = source.root().section(NAME);
        if (!table.has(FILE)) {
            return Optional.of(table.text("name", ""))
                    .filter(ModelFiles.BUILT_IN::contains)
                    .map(ModelFiles::builtIn);
        }
        ModelFile file = ModelFiles.load(source.sibling(table, FILE));
        if (table.has("name") && !table.text("name").equals(file.law().name())) {
            throw table.error("name", "the file holds the model '" + file.law().name() + "'; give 'name' or 'file'");
        }
        return Optional.of(file);
    }

    /** The constants and fields of the case's model file, if it has one. */
    static List<String> replaceable(CaseFile source) {
        return named(source).map(LawTable::replaceable).orElse(List.of());
    }

    private static List<String> replaceable(ModelFile file) {
        return Stream.concat(file.constants().keySet().stream(), file.fields().keySet().stream())
                .toList();
    }

    private static ModelFile replaced(
            ModelFile file, Section table, List<String> keys, Map<String, Double> parameters) {
        Map<String, String> values = new HashMap<>();
        parameters.forEach((name, value) -> values.put(name, Numbers.exact(value)));
        Map<String, Written> replacements = new LinkedHashMap<>();
        keys.stream()
                .filter(table::has)
                .forEach(key -> replacements.put(
                        key,
                        new Written(
                                table.formula(key, text -> substituted(text, values)),
                                table.value(key).place(),
                                "model." + key)));
        return replacements.isEmpty() ? file : file.with(replacements);
    }

    private static String substituted(String formula, Map<String, String> values) {
        return WORD.matcher(formula)
                .replaceAll(
                        word -> values.containsKey(word.group()) ? "(" + values.get(word.group()) + ")" : word.group());
    }

    private static Map<String, Double> parameters(Section table, ModelFile file) {
        List<String> taken = new ArrayList<>(List.of("x", "r"));
        taken.addAll(replaceable(file));
        Map<String, Double> known = file.constants();
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (String name : table.keys()) {
            CaseReader.requireFree(table, name, taken);
            parameters.put(name, table.number(name, known));
            known.putAll(parameters);
        }
        return parameters;
    }

    /** Changes with any formula of the file, but not with its comments or its layout. */
    private static String digest(ModelFile file) {
        Law law = file.law();
        StringBuilder text = new StringBuilder(law.variables() + " " + new TreeSet<>(law.odd()));
        Stream.of("conserved", "flux", "source", "speeds", "invariants", "positive", "inverse")
                .forEach(key -> text.append(
                        file.written(key).stream().map(Written::text).toList()));
        new TreeMap<>(file.meanings())
                .forEach((name, meaning) -> text.append(name).append(meaning.hashCode()));
        return UUID.nameUUIDFromBytes(text.toString().replace(" ", "").getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
    }

    public ModelFile file() {
        return file;
    }

    /** The constants and fields that are not as the model file has them. */
    public List<String> changed() {
        return replaceable(file).stream()
                .filter(name -> !Objects.equals(
                        file.meanings().get(name), plain.meanings().get(name)))
                .toList();
    }

    /** @param equilibrium the steady state that a balanced scheme is given, or null */
    Model model(@Nullable InitialData equilibrium) {
        return new LawModel(file.law(), equilibrium);
    }

    /** The model for a case, once its formulas are seen to agree on that mesh, and a given state to be steady. */
    Model audited(PiecewiseData data, Mesh mesh, Section scheme) {
        List<double[]> states = new ArrayList<>();
        for (int probe = 0; probe < AUDITED_STATES; probe++) {
            double position = mesh.innerRadius() + mesh.length() * (probe + 0.5) / AUDITED_STATES;
            states.add(DoubleStream.concat(Arrays.stream(data.at(position)), DoubleStream.of(position))
                    .toArray());
        }
        LawAudit.requireSound(file, mesh.innerRadius(), mesh.outerRadius(), states);
        if (Equilibrium.of(scheme) == Equilibrium.LOCAL) {
            return model(null);
        }
        try {
            // A plan reads a case once for each scheme.
            List<Object> key = List.of(data.unperturbed(), mesh.innerRadius(), mesh.outerRadius());
            if (!key.equals(lastSteady)) {
                LawAudit.requireSteady(file, data.unperturbed(), mesh.innerRadius(), mesh.outerRadius());
            }
            lastSteady = key;
        } catch (BadInputException e) {
            throw scheme.error(Equilibrium.KEY, String.valueOf(e.getMessage()));
        }
        return model(data.unperturbed());
    }

    /** Problems that suit the model, near those of a case. It throws an {@link IllegalArgumentException} if none do. */
    public LawSurvey survey(Case setup) {
        return LawSurvey.of(file, setup.mesh(), setup.initialData());
    }

    /** The numbers of the conserved variables that have no source. */
    public List<Integer> withoutSource() {
        List<Expression> source = file.law().source();
        return IntStream.range(0, source.size())
                .filter(k -> source.get(k).isZero())
                .boxed()
                .toList();
    }

    /** Whether the conserved variables and the flux are the same at every position, as periodic ends need. */
    public boolean isUniform() {
        return Stream.concat(file.law().conserved().stream(), file.law().flux().stream())
                .noneMatch(formula -> formula.symbols().contains(Law.POSITION));
    }

    /** A case on this model with every field mirrored about the middle of the mesh, and with data that are mirrored too. */
    public Case mirrored(Case setup, UnaryOperator<InitialData> mirror) {
        String image = Numbers.exact(setup.mesh().innerRadius() + setup.mesh().outerRadius()) + " - x";
        Map<String, String> coordinates = new HashMap<>();
        Stream.of("x", "r")
                .filter(name -> Objects.equals(file.meanings().get(name), Expression.symbol(Law.POSITION)))
                .forEach(name -> coordinates.put(name, image));
        Map<String, Written> fields = file.writtenFields();
        fields.replaceAll(
                (name, field) -> new Written(substituted(field.text(), coordinates), field.place(), field.key()));
        LawTable table = new LawTable(plain, file.with(fields), origin, parameters);
        InitialData given = setup.model() instanceof LawModel law ? law.equilibrium() : null;
        Problem problem = new Problem(
                table.model(given == null ? null : mirror.apply(given)),
                setup.mesh(),
                mirror.apply(setup.initialData()));
        Map<String, Object> extensions = new TreeMap<>(setup.extensions());
        extensions.put(NAME, table);
        return new Case(
                setup.name(), setup.title(), problem, setup.scheme(), setup.end(), setup.constants(), extensions);
    }

    /** The constants and the case's parameters. */
    Map<String, Double> numbers() {
        Map<String, Double> numbers = file.constants();
        numbers.putAll(parameters);
        return Collections.unmodifiableMap(numbers);
    }

    /** The fields and the lets that need no state, which the initial data may use. */
    Map<String, Expression> names() {
        Map<String, Expression> names = new LinkedHashMap<>(file.meanings());
        names.values().removeIf(meaning -> !Set.of(Law.POSITION).containsAll(meaning.symbols()));
        return names;
    }

    /** Whether a name is one of the case's own parameters. */
    boolean isParameter(String name) {
        return parameters.containsKey(name);
    }

    /** Under the keys that {@code --set} takes, and for a user's file with a digest of its formulas. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>(origin);
        file.constants().forEach((name, value) -> settings.put("model." + name, Numbers.exact(value)));
        file.writtenFields().forEach((name, field) -> settings.put("model." + name, field.text()));
        return settings;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LawTable table && settings().equals(table.settings());
    }

    @Override
    public int hashCode() {
        return settings().hashCode();
    }
}
