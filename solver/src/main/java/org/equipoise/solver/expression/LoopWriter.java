package org.equipoise.solver.expression;

import static org.equipoise.solver.expression.ClassBytes.u1;
import static org.equipoise.solver.expression.ClassBytes.u2;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Writes the bytecode of one loop. It is made of {@link Operation}s and numbers alone: no name or other text from a
 * formula reaches the class file, so a formula can do nothing but compute.
 */
final class LoopWriter {
    /** What the written class implements. */
    interface Stage {
        void run(double[][] columns, int from, int to);
    }

    private static final String PACKAGE = "org/equipoise/solver/expression/";

    /** The launcher gives the optimising compiler to classes with Loops in their names. */
    private static final String NAME = PACKAGE + "FormulaLoops";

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
    private int nextSlot = END + 1;

    private LoopWriter() {}

    /**
     * Compiles one loop, which reads all that it needs at an index before it writes there.
     *
     * @param work what to compute, each part after its operands
     * @param stored the column of each part that is known already
     * @param stores the part to write to each column
     */
    static Stage compile(List<Expression> work, Map<Expression, Integer> stored, Map<Integer, Expression> stores) {
        byte[] bytes = new LoopWriter().write(work, stored, stores);
        try {
            return (Stage) MethodHandles.lookup()
                    .defineHiddenClass(bytes, true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load a compiled formula", e);
        }
    }

    private byte[] write(List<Expression> work, Map<Expression, Integer> stored, Map<Integer, Expression> stores) {
        Map<Expression, Integer> loads = new LinkedHashMap<>();
        work.forEach(part -> part.operands().forEach(operand -> loads.computeIfAbsent(operand, stored::get)));
        stores.values().forEach(part -> loads.computeIfAbsent(part, stored::get));
        loads.values().forEach(column -> arraySlots.put(column, nextSlot++));
        stores.keySet().forEach(column -> arraySlots.put(column, nextSlot++));
        loads.forEach((part, column) -> keep(part, element(column) + u1(DALOAD)));
        for (Expression part : work) {
            part.operands().forEach(operand -> body.append(value(operand)));
            keep(part, instruction(part));
        }
        stores.forEach((column, part) -> body.append(element(column) + value(part) + u1(DASTORE)));
        return file.finish(NAME, PACKAGE + "LoopWriter$Stage", loop());
    }

    private String loop() {
        StringBuilder start = new StringBuilder();
        arraySlots.forEach((column, slot) ->
                start.append(local(ALOAD, COLUMNS) + u1(SIPUSH) + u2(column) + u1(AALOAD) + local(ASTORE, slot)));
        String test = local(ILOAD, INDEX) + local(ILOAD, END);
        String step = body + u1(IINC) + u1(INDEX) + u1(1);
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
        body.append(code).append(local(DSTORE, nextSlot));
        valueSlots.put(part, nextSlot);
        nextSlot += 2;
    }

    private String value(Expression part) {
        return part.isNumber()
                ? u1(LDC2_W) + file.number(part.value())
                : local(DLOAD, Objects.requireNonNull(valueSlots.get(part), part::name));
    }

    private String element(int column) {
        return local(ALOAD, Objects.requireNonNull(arraySlots.get(column))) + local(ILOAD, INDEX);
    }

    private static String local(int opcode, int slot) {
        return slot < 256 ? u1(opcode) + u1(slot) : u1(WIDE) + u1(opcode) + u2(slot);
    }

    private String instruction(Expression part) {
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
