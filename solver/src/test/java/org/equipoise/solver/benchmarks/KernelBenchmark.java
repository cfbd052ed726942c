package org.equipoise.solver.benchmarks;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
        Class<?> owner = Class.forName(className);
        Method method = Class.forName(className + "Loops").getDeclaredMethod(name, owner, int.class, int.class);
        method.setAccessible(true);
        String model = className.contains("burgers") ? "burgers" : "euler";
        Subject run = new Subject(model, 3, className.contains("Exact") ? "exact" : "", Subject.USUAL_CELLS);
        Simulation simulation = run.simulation(run.problem());
        simulation.step(1);
        List<Object> parts = new ArrayList<>();
        collect(simulation, parts);
        for (Object part : parts) {
            Loop candidate = () -> method.invoke(null, part, 2, 2 + CELLS);
            if (owner.isInstance(part) && works(candidate)) {
                return candidate;
            }
        }
        throw new IllegalStateException("a third-order run has no use for " + className + "#" + name);
    }

    // Of several objects of one class, only some have the arrays that a given kernel writes to.
    private static boolean works(Loop candidate) throws ReflectiveOperationException {
        try {
            candidate.run();
            return true;
        } catch (InvocationTargetException unprepared) {
            return false;
        }
    }

    private static void collect(Object part, List<Object> found) throws IllegalAccessException {
        if (part == null || found.stream().anyMatch(other -> other == part)) {
            return;
        }
        found.add(part);
        if (part instanceof Object[] elements) {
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
