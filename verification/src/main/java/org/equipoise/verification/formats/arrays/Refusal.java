package org.equipoise.verification.formats.arrays;

/** Why a file cannot be read. {@link ArrayFormats} puts the file's name and format before the message. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;

    /** The message follows "this VTK file". */
    Refusal(String message) {
        super(message);
    }

    static Refusal damaged(String how) {
        return new Refusal("is damaged: " + how);
    }

    static Refusal cutOff(String where) {
        return new Refusal("is cut off, or claims more data than it holds: it ends within " + where);
    }

    /** Text from a file, which damage can make long or unprintable. */
    static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
    }
}
