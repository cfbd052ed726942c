package org.equipoise.solver.expression;

import java.util.HashMap;
import java.util.Map;

/**
 * The frame of a class file (JVM specification, chapter 4) with a constructor and one method. Bytes are held as the
 * characters of strings, so that they can be joined with +.
 */
final class ClassBytes {
    private static final int JAVA_17 = 61;
    private static final int PUBLIC = 0x1;
    private static final int FINAL_SUPER = 0x30;
    private static final String OBJECT = "java/lang/Object";

    private final Map<String, Integer> indices = new HashMap<>();
    private final StringBuilder pool = new StringBuilder();
    private int nextIndex = 1;

    static String u1(int value) {
        return String.valueOf((char) (value & 0xff));
    }

    static String u2(int value) {
        return u1(value >> 8) + u1(value);
    }

    private static String u4(int value) {
        return u2(value >> 16) + u2(value);
    }

    /** The index of an entry in the constant pool, which is also what the methods below return. */
    private String constant(String entry, int slots) {
        return u2(indices.computeIfAbsent(entry, key -> {
            pool.append(key);
            nextIndex += slots;
            return nextIndex - slots;
        }));
    }

    private String text(String ascii) {
        return constant(u1(1) + u2(ascii.length()) + ascii, 1);
    }

    String number(double value) {
        long bits = Double.doubleToLongBits(value);
        return constant(u1(6) + u4((int) (bits >> 32)) + u4((int) bits), 2);
    }

    String type(String name) {
        return constant(u1(7) + text(name), 1);
    }

    String field(String owner, String name, String descriptor) {
        return member(9, owner, name, descriptor);
    }

    String method(String owner, String name, String descriptor) {
        return member(10, owner, name, descriptor);
    }

    private String member(int tag, String owner, String name, String descriptor) {
        return constant(u1(tag) + type(owner) + constant(u1(12) + text(name) + text(descriptor), 1), 1);
    }

    private String attribute(String name, String content) {
        return text(name) + u4(content.length()) + content;
    }

    /** A public method. The frames are the content of its StackMapTable. */
    String define(String name, String descriptor, int stack, int locals, String code, String frames) {
        String body =
                u2(stack) + u2(locals) + u4(code.length()) + code + u2(0) + u2(1) + attribute("StackMapTable", frames);
        return u2(PUBLIC) + text(name) + text(descriptor) + u2(1) + attribute("Code", body);
    }

    /** The whole file of a class that implements one interface with one {@linkplain #define method}. */
    byte[] finish(String name, String implemented, String method) {
        // The constructor is aload_0, invokespecial, return.
        String construct = u1(0x2a) + u1(0xb7) + method(OBJECT, "<init>", "()V") + u1(0xb1);
        String members = u2(0) + u2(2) + define("<init>", "()V", 1, 1, construct, u2(0)) + method + u2(0);
        String header = u2(FINAL_SUPER) + type(name) + type(OBJECT) + u2(1) + type(implemented);
        String file = u4(0xCAFEBABE) + u4(JAVA_17) + u2(nextIndex) + pool + header + members;
        byte[] bytes = new byte[file.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) file.charAt(i);
        }
        return bytes;
    }
}
