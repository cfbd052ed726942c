package org.equipoise.verification.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.formats.ReadOptions.Delimiter;

/**
 * A row with vectors in it, such as {@code 0.1 (1 0 0)}, read as the row of its numbers.
 *
 * @param groups how many numbers each cell or vector holds
 */
record Brackets(FileLine opened, List<Integer> groups) {
    /** Empty unless the line holds only numbers, and two or more of them in one pair of brackets. */
    static Optional<Brackets> of(FileLine line) {
        String text = line.text();
        if ((text.indexOf('(') < 0 && text.indexOf('[') < 0) || line.isComment()) {
            return Optional.empty();
        }
        String spaced = text.replace('[', '(')
                .replace(']', ')')
                .replace("(", " ( ")
                .replace(")", " ) ")
                .replace(",", " , ");
        List<String> numbers = new ArrayList<>();
        List<Integer> groups = new ArrayList<>();
        int depth = 0;
        for (String token : Fields.split(spaced, Delimiter.SPACE)) {
            if (depth == 0 && !token.equals(")") && !token.equals(",")) {
                groups.add(0);
            }
            if (token.equals("(") || token.equals(")")) {
                depth = Math.max(0, depth + (token.equals("(") ? 1 : -1));
            } else if (NumberStyle.UNKNOWN.isNumber(token)) {
                numbers.add(token);
                groups.set(groups.size() - 1, groups.get(groups.size() - 1) + 1);
            } else if (!token.equals(",") || (depth == 0 && !text.stripLeading().startsWith("["))) {
                return Optional.empty();
            }
        }
        // With no point anywhere, the comma of (1,5 2,5) could be a decimal mark.
        boolean unclear = text.indexOf('.') < 0 && text.matches(".*\\d,\\d.*");
        return unclear || groups.stream().noneMatch(size -> size > 1)
                ? Optional.empty()
                : Optional.of(new Brackets(new FileLine(String.join(" ", numbers), line.number()), groups));
    }

    /** The line without its brackets, if it is such a row, and otherwise as it is. */
    static FileLine open(FileLine line) {
        return of(line).map(Brackets::opened).orElse(line);
    }
}
