package org.equipoise.solver.benchmarks;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Spacing;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.solver.simulation.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One kernel's loop, over the work arrays that a third-order step has left. */
@State(Scope.Thread)
public class KernelBenchmark {
    static final int CELLS = 208;
    static final String DIVISION = "division";
    static final String SQUARE_ROOT = "square root";

    /** A kernel, as {@code package.Class#method}, or one of the two bare operations. */
    @Param(DIVISION)
    public String subject = "";

    private final double[] operands = new double[16 * CELLS];
    private Loop loop = () -> {};

    private interface Loop {
        void run() throws ReflectiveOperationException;
    }

    @Setup
    public void find() throws ReflectiveOperationException {
        Arrays.setAll(operands, index -> 1.1 + index);
        loop = switch (subject) {
            case DIVISION -> this::divide;
            case SQUARE_ROOT -> this::takeRoots;
            default -> kernel(subject.split("#")[0], subject.split("#")[1]);
        };
    }

    @Benchmark
    public void loop() throws ReflectiveOperationException {
        loop.run();
    }

    /** The number of elements in one call. The bare operations take more, as the JIT's own loops have long preludes. */
    static int elements(String subject) {
        return subject.contains("#") ? CELLS : 16 * CELLS;
    }

    private void divide() {
        for (int index = 0; index < operands.length; index++) {
            operands[index] = 3.3 / operands[index];
        }
    }

    private void takeRoots() {
        for (int index = 0; index < operands.length; index++) {
            operands[index] = Math.sqrt(operands[index] + 1.1);
        }
    }

    private static Loop kernel(String className, String name) throws ReflectiveOperationException {
        Method method = Arrays.stream(Class.forName(className + "Loops").getDeclaredMethods())
                .filter(loop -> loop.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        String model = className.contains("burgers") ? "burgers" : "euler";
        int order = (className + name).matches("(?i).*(threeNode|wenoZ|fiveCells|MiddleNode).*") ? 5 : 3;
        Subject run = new Subject(model, order, className.contains("Exact") ? "exact" : "", Subject.USUAL_CELLS);
        Problem problem = run.problem();
        if (className.contains("EqualCells")) {
            Mesh mesh = problem.mesh();
            Spacing spacing = Spacing.logarithmic(mesh.innerRadius(), mesh.outerRadius());
            problem = new Problem(
                    problem.model(),
                    new Mesh(mesh.innerRadius(), mesh.outerRadius(), mesh.cells(), spacing),
                    problem.initialData());
        }
        Simulation simulation = run.simulation(problem);
        simulation.step(1);
        List<Object> parts = new ArrayList<>(Schemes.builtInParts());
        collect(simulation, parts);
        Object[] arguments = Arrays.stream(method.getParameterTypes())
                .map(type -> argument(type, parts))
                .toArray();
        arguments[1] = 2;
        arguments[2] = 2 + CELLS;
        return () -> method.invoke(null, arguments);
    }

    /** Arrays are copies of the run's state, so that a kernel reads admissible values and spoils none. */
    private static Object argument(Class<?> type, List<Object> parts) {
        if (type == int.class) {
            return 0;
        } else if (type == double.class) {
            return 1e-3;
        } else if (type.isArray()) {
            double[][] state = Arrays.stream(first(Block.class, parts).state)
                    .map(double[]::clone)
                    .toArray(double[][]::new);
            return type == double[].class ? state[0] : state;
        }
        return first(type, parts);
    }

    private static <T> T first(Class<T> type, List<Object> parts) {
        return parts.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the run has no " + type.getName()));
    }

    private static void collect(Object part, List<Object> found) throws IllegalAccessException {
        if (part == null || found.stream().anyMatch(other -> other == part)) {
            return;
        }
        found.add(part);
        if (part instanceof List<?> list) {
            collect(list.toArray(), found);
        } else if (part instanceof Object[] elements) {
            for (Object element : elements) {
                collect(element, found);
            }
        } else if (part.getClass().getName().startsWith("org.equipoise")) {
            for (Field field : part.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                    field.setAccessible(true);
                    collect(field.get(part), found);
                }
            }
        }
    }
}
