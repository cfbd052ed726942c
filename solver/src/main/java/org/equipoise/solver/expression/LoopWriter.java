package org.equipoise.solver.expression;

import static org.equipoise.solver.expression.ClassBytes.u1;
import static org.equipoise.solver.expression.ClassBytes.u2;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * Writes the bytecode of one loop. It is made of {@link Operation}s and numbers alone: no name or other text from a
 * formula reaches the class file, so a formula can do nothing but compute.
 */
final class LoopWriter {
    /** What the written class implements. */
    interface Written {
        void run(double[][] columns, int from, int to);
    }

    private static final String PACKAGE = "org/equipoise/solver/expression/";

    private static final String VECTOR = "jdk/incubator/vector/DoubleVector";
    private static final String SPECIES = "Ljdk/incubator/vector/VectorSpecies;";
    private static final AtomicInteger SERIAL = new AtomicInteger();

    private static final int SIPUSH = 0x11;
    private static final int LDC2_W = 0x14;
    private static final int ILOAD = 0x15;
    private static final int DLOAD = 0x18;
    private static final int ALOAD = 0x19;
    private static final int DALOAD = 0x31;
    private static final int AALOAD = 0x32;
    private static final int DSTORE = 0x39;
    private static final int ASTORE = 0x3a;
    private static final int DASTORE = 0x52;
    private static final int DADD = 0x63;
    private static final int DSUB = 0x67;
    private static final int DMUL = 0x6b;
    private static final int DDIV = 0x6f;
    private static final int DNEG = 0x77;
    private static final int IINC = 0x84;
    private static final int IF_ICMPGE = 0xa2;
    private static final int GOTO = 0xa7;
    private static final int RETURN = 0xb1;
    private static final int GETSTATIC = 0xb2;
    private static final int INVOKEVIRTUAL = 0xb6;
    private static final int INVOKESTATIC = 0xb8;
    private static final int WIDE = 0xc4;

    // The method's first local variables are its arguments.
    private static final int COLUMNS = 1;
    private static final int INDEX = 2;
    private static final int END = 3;
    private static final int DEEPEST_STACK = 8;

    private final ClassBytes file = new ClassBytes();
    private final Map<Integer, Integer> arraySlots = new LinkedHashMap<>();
    private final Map<Expression, Integer> valueSlots = new HashMap<>();
    private final StringBuilder body = new StringBuilder();
    private final Stage stage;
    private final int lanes;
    private int nextSlot = END + 1;

    private LoopWriter(Stage stage, int lanes) {
        this.stage = stage;
        this.lanes = lanes;
    }

    /** @param lanes 1 for scalar code, or else the length of the preferred vector, which must divide the loop's */
    static Written compile(Stage stage, int lanes) {
        LoopWriter writer = new LoopWriter(stage, lanes);
        // The launcher's options for the JIT go by these names, which a hidden class would not keep.
        try {
            Class<?> written = lanes == 1
                    ? MethodHandles.lookup()
                            .defineHiddenClass(writer.write("FormulaLoops"), true)
                            .lookupClass()
                    : MethodHandles.lookup()
                            .defineClass(writer.write("Formula" + SERIAL.incrementAndGet() + "Loops$Lanes"));
            return (Written) written.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load a compiled formula", e);
        }
    }

    private byte[] write(String name) {
        stage.loads.values().forEach(column -> arraySlots.put(column, nextSlot++));
        stage.stores.keySet().forEach(column -> arraySlots.put(column, nextSlot++));
        new TreeSet<>(stage.powers.values()).forEach(column -> arraySlots.put(column, nextSlot++));
        stage.loads.forEach((part, column) -> keep(part, read(column)));
        stage.work.forEach(part -> keep(part, computation(part)));
        stage.stores.forEach((column, part) -> body.append(store(column, part)));
        return file.finish(PACKAGE + name, PACKAGE + "LoopWriter$Written", loop());
    }

    private String loop() {
        StringBuilder start = new StringBuilder();
        arraySlots.forEach((column, slot) ->
                start.append(local(ALOAD, COLUMNS) + u1(SIPUSH) + u2(column) + u1(AALOAD) + local(ASTORE, slot)));
        String test = local(ILOAD, INDEX) + local(ILOAD, END);
        String step = body + u1(IINC) + u1(INDEX) + u1(lanes);
        // A jump takes three bytes, and counts from its own first one.
        String round = test + u1(IF_ICMPGE) + u2(step.length() + 6) + step;
        String code = start + round + u1(GOTO) + u2(-round.length()) + u1(RETURN);
        String frames = u2(2) + frame(start.length()) + frame(round.length() + 2);
        return file.define("run", "([[DII)V", DEEPEST_STACK, nextSlot, code, frames);
    }

    /** What the verifier may assume at either jump's target: the arguments and the arrays, and an empty stack. */
    private String frame(int offset) {
        String object = u1(7);
        String integer = u1(1);
        String locals = u1(0)
                + object
                + file.type("[[D")
                + integer
                + integer
                + (object + file.type("[D")).repeat(arraySlots.size());
        return u1(255) + u2(offset) + u2(END + 1 + arraySlots.size()) + locals + u2(0);
    }

    private void keep(Expression part, String code) {
        body.append(code).append(local(lanes == 1 ? DSTORE : ASTORE, nextSlot));
        valueSlots.put(part, nextSlot);
        nextSlot += 2;
    }

    private String value(Expression part) {
        if (!part.isNumber()) {
            return local(lanes == 1 ? DLOAD : ALOAD, Objects.requireNonNull(valueSlots.get(part), part::name));
        }
        String number = u1(LDC2_W) + file.number(part.value());
        return lanes == 1 ? number : newVector("broadcast", number, "D");
    }

    private String read(int column) {
        return lanes == 1 ? element(column) + u1(DALOAD) : newVector("fromArray", element(column), "[DI");
    }

    private String store(int column, Expression part) {
        return lanes == 1
                ? element(column) + value(part) + u1(DASTORE)
                : value(part) + element(column) + u1(INVOKEVIRTUAL) + file.method(VECTOR, "intoArray", "([DI)V");
    }

    private String newVector(String factory, String arguments, String types) {
        return u1(GETSTATIC)
                + file.field(VECTOR, "SPECIES_PREFERRED", SPECIES)
                + arguments
                + u1(INVOKESTATIC)
                + file.method(VECTOR, factory, "(" + SPECIES + types + ")L" + VECTOR + ";");
    }

    private String element(int column) {
        return array(column) + local(ILOAD, INDEX);
    }

    private String array(int column) {
        return local(ALOAD, Objects.requireNonNull(arraySlots.get(column)));
    }

    private static String local(int opcode, int slot) {
        return slot < 256 ? u1(opcode) + u1(slot) : u1(WIDE) + u1(opcode) + u2(slot);
    }

    private String computation(Expression part) {
        Integer table = part.operation() == Operation.POW
                ? stage.powers.get(part.operand(1).value())
                : null;
        if (table != null) {
            return value(part.operand(0))
                    + array(table)
                    + u1(INVOKESTATIC)
                    + file.method(PACKAGE + "PowerTable", "raise", "(D[D)D");
        }
        return part.operands().stream().map(this::value).collect(Collectors.joining()) + instruction(part);
    }

    private String instruction(Expression part) {
        if (lanes > 1) {
            String other = part.operands().size() == 2 ? "Ljdk/incubator/vector/Vector;" : "";
            String method = Objects.requireNonNull(Stage.VECTOR_METHODS.get(part.operation()));
            return u1(INVOKEVIRTUAL) + file.method(VECTOR, method, "(" + other + ")L" + VECTOR + ";");
        }
        String name = part.operation().name().toLowerCase(Locale.ROOT);
        return switch (part.operation()) {
            case ADD -> u1(DADD);
            case SUBTRACT -> u1(DSUB);
            case MULTIPLY -> u1(DMUL);
            case DIVIDE -> u1(DDIV);
            case NEGATE -> u1(DNEG);
            case IF_POSITIVE -> call(PACKAGE + "LoopWriter", "ifPositive", part);
            case SIGN -> call("java/lang/Math", "signum", part);
            case MIN, MAX, ABS, FLOOR, CEIL, SQRT -> call("java/lang/Math", name, part);
            default -> call("java/lang/StrictMath", name, part);
        };
    }

    private String call(String owner, String name, Expression part) {
        return u1(INVOKESTATIC)
                + file.method(owner, name, "(" + "D".repeat(part.operands().size()) + ")D");
    }

    /** Called by the written loops. */
    static double ifPositive(double test, double then, double otherwise) {
        return test > 0 ? then : otherwise;
    }
}
