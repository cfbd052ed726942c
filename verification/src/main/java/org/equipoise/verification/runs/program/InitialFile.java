package org.equipoise.verification.runs.program;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.equipoise.solver.Averages;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.Numbers;

/** The cell values that a program starts from: those that this project's solver would, as primitive variables. */
final class InitialFile {
    static final String NAME = "initial.txt";
    static final String FIELDS = "model-fields.txt";
    static final String FACES = "mesh-faces.txt";

    private final Case setup;
    private final List<double[]> columns;

    InitialFile(Case setup) {
        this.setup = setup;
        columns = setup.model().variables().stream()
                .map(setup.initialProfile()::values)
                .toList();
    }

    /** Converted as the output will be, so that a program that moves nothing shows no drift at all. */
    Profile profile() {
        return profile(setup, 0, columns);
    }

    static Profile profile(Case setup, double time, List<double[]> primitives) {
        double[][] conserved = new double[primitives.size()][setup.mesh().cells()];
        for (int cell = 0; cell < setup.mesh().cells(); cell++) {
            double[] state = setup.model().conservedAt(setup.mesh().centre(cell), row(primitives, cell));
            for (int variable = 0; variable < state.length; variable++) {
                conserved[variable][cell] = state[variable];
            }
        }
        return new Profile(setup.model(), setup.mesh(), time, conserved);
    }

    static double[] row(List<double[]> columns, int cell) {
        return columns.stream().mapToDouble(column -> column[cell]).toArray();
    }

    void write(Path file, int ghosts) throws IOException {
        Mesh mesh = setup.mesh();
        List<double[]> inner = ghosts(0, -1, ghosts);
        List<double[]> outer = ghosts(mesh.cells() - 1, 1, ghosts);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("# time = 0\n# " + setup.theory().coordinate() + " "
                    + String.join(" ", setup.model().variables()) + "\n");
            for (int cell = -ghosts; cell < mesh.cells() + ghosts; cell++) {
                double[] state = cell < 0
                        ? inner.get(-1 - cell)
                        : cell < mesh.cells() ? row(columns, cell) : outer.get(cell - mesh.cells());
                out.write(Numbers.exact(mesh.centre(cell)));
                for (double value : state) {
                    out.write(" " + Numbers.exact(value));
                }
                out.write('\n');
            }
        }
    }

    /** The rows of the initial data. Each field has its value and slope at the centre, and its values at the two faces. */
    void writeFields(Path file, int ghosts) throws IOException {
        Mesh mesh = setup.mesh();
        StringBuilder header = new StringBuilder("# " + setup.theory().coordinate());
        List<Tape> fields = new ArrayList<>();
        setup.law()
                .ifPresent(law -> law.file().fields().forEach((name, field) -> {
                    Stream.of("", "_slope", "_left", "_right")
                            .forEach(suffix -> header.append(' ').append(name).append(suffix));
                    fields.add(new Tape(List.of(field, field.derivative(Law.POSITION)), List.of(Law.POSITION)));
                }));
        Stream<String> rows = IntStream.range(-ghosts, mesh.cells() + ghosts)
                .mapToObj(cell -> DoubleStream.concat(
                                DoubleStream.of(mesh.centre(cell)),
                                fields.stream()
                                        .flatMapToDouble(field -> DoubleStream.concat(
                                                Arrays.stream(field.at(mesh.centre(cell))),
                                                DoubleStream.of(
                                                        field.at(mesh.face(cell))[0],
                                                        field.at(mesh.face(cell + 1))[0]))))
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining(" ")));
        Files.write(file, Stream.concat(Stream.of(header.toString()), rows).toList());
    }

    /** One face on each line, from the inside out, with those of the ghost cells. */
    void writeFaces(Path file, int ghosts) throws IOException {
        Files.write(
                file,
                IntStream.rangeClosed(-ghosts, setup.mesh().cells() + ghosts)
                        .mapToObj(face -> Numbers.exact(setup.mesh().face(face)))
                        .toList());
    }

    /** From the edge outwards. Where the data are not admissible, a ghost repeats its neighbour. */
    private List<double[]> ghosts(int edge, int side, int count) {
        List<double[]> ghosts = new ArrayList<>();
        double[] state = row(columns, edge);
        for (int layer = 1; layer <= count; layer++) {
            double[] average = average(edge + side * layer);
            state = setup.model().admitsAt(setup.mesh().centre(edge + side * layer), average) ? average : state;
            ghosts.add(state);
        }
        return ghosts;
    }

    private double[] average(int cell) {
        Model model = setup.model();
        Reconstruction reconstruction = setup.scheme().reconstruction();
        int points = setup.scheme().averages() == Averages.EXACT
                ? 6
                : reconstruction instanceof FiveCellReconstruction ? 3 : reconstruction.order() >= 3 ? 2 : 1;
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(points, 0, 1);
        double[] sum = new double[columns.size()];
        for (int node = 0; node < points; node++) {
            double radius = setup.mesh().radius(cell + rule.getPoint(node));
            double[] state = setup.initialData().at(radius);
            double weight = model.admitsAt(radius, state) ? rule.getWeight(node) : Double.NaN;
            double[] conserved = model.conservedAt(radius, state);
            Arrays.setAll(sum, variable -> sum[variable] + weight * conserved[variable]);
        }
        return model.primitiveAt(setup.mesh().centre(cell), sum);
    }
}
