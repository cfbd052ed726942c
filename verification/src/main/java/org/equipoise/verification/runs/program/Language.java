package org.equipoise.verification.runs.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Operation;
import org.equipoise.verification.io.Numbers;

/** A language in which formulas can be printed, as a function of x and t that gives several values. */
public enum Language {
    C("c", "// ") {
        @Override
        String file(String functions) {
            return "#include <math.h>\n" + functions;
        }

        @Override
        String function(String name, List<String> steps, List<String> results) {
            String head = "void " + name + "(double x, double t, double values[" + results.size() + "])";
            return head + ";\n" + head + " {\n    (void)x, (void)t;\n"
                    + lines(steps, i -> "    const double " + temporary(i) + " = ", ";")
                    + lines(results, i -> "    values[" + i + "] = ", ";") + "}\n";
        }

        @Override
        String special(Operation operation, String a, String b, String c) {
            return switch (operation) {
                case POW -> "pow(" + a + ", " + b + ")";
                case MIN, MAX -> call("f", operation, a + ", " + b);
                case ABS -> call("f", operation, a);
                case SIGN -> "(" + a + " > 0) - (" + a + " < 0)";
                case IF_POSITIVE -> a + " > 0 ? " + b + " : " + c;
                default -> call("", operation, a);
            };
        }
    },
    FORTRAN("f90", "! ") {
        @Override
        String file(String functions) {
            return "module manufactured\n  implicit none\n  private\n  public :: exact, forcing\n"
                    + "  integer, parameter :: dp = kind(1d0)\ncontains\n" + functions + "end module manufactured\n";
        }

        @Override
        String function(String name, List<String> steps, List<String> results) {
            return "  pure subroutine " + name + "(x, t, values)\n    real(dp), intent(in) :: x, t\n"
                    + "    real(dp), intent(out) :: values(" + results.size() + ")\n"
                    + (steps.isEmpty() ? "    values = 0*x*t\n" : "    real(dp) :: a(" + steps.size() + ")\n")
                    + lines(steps, i -> "    " + temporary(i) + " = ", "")
                    + lines(results, i -> "    values(" + (i + 1) + ") = ", "") + "  end subroutine " + name + "\n";
        }

        @Override
        String temporary(int index) {
            return "a(" + (index + 1) + ")";
        }

        @Override
        String literal(double value) {
            return super.literal(value) + "_dp";
        }

        @Override
        String special(Operation operation, String a, String b, String c) {
            return switch (operation) {
                // A negative number may only be raised to a power of an integer type.
                case POW -> a + "**" + b.replaceFirst("^(\\(?-?\\d{1,9})\\.0_dp", "$1");
                case MIN, MAX -> call("", operation, a + ", " + b);
                case SIGN -> "merge(sign(1.0_dp, " + a + "), 0.0_dp, abs(" + a + ") > 0)";
                case FLOOR -> "real(floor(" + a + "), dp)";
                case CEIL -> "real(ceiling(" + a + "), dp)";
                case CBRT -> "sign(abs(" + a + ")**(1.0_dp/3), " + a + ")";
                case IF_POSITIVE -> "merge(" + b + ", " + c + ", " + a + " > 0)";
                default -> call("", operation, a);
            };
        }
    },
    PYTHON("py", "# ") {
        @Override
        String file(String functions) {
            return "import math\n" + functions;
        }

        @Override
        String function(String name, List<String> steps, List<String> results) {
            return "def " + name + "(x, t):\n" + lines(steps, i -> "    " + temporary(i) + " = ", "") + "    return ["
                    + String.join(", ", results) + "]\n";
        }

        /** Python raises an error where C gives NaN, even in the branch of a kink that is not taken. */
        @Override
        String quotient(String a, String b) {
            return b.startsWith("a") ? a + " / " + b + " if " + b + " else math.nan" : super.quotient(a, b);
        }

        @Override
        String special(Operation operation, String a, String b, String c) {
            return switch (operation) {
                case POW -> "math.pow(" + a + ", " + b + ")";
                case MIN, MAX -> call("", operation, a + ", " + b);
                case ABS -> call("", operation, a);
                case SIGN -> "math.copysign(1.0, " + a + ") if " + a + " else 0.0";
                case FLOOR, CEIL -> "float(" + call("math.", operation, a) + ")";
                case CBRT -> "math.copysign(abs(" + a + ") ** (1 / 3), " + a + ")";
                case IF_POSITIVE -> b + " if " + a + " > 0 else " + c;
                default -> call("math.", operation, a);
            };
        }
    };

    private final String extension;
    private final String commentMark;

    Language(String extension, String commentMark) {
        this.extension = extension;
        this.commentMark = commentMark;
    }

    /** The name under which a program finds the code in its run's folder. */
    String fileName() {
        return "manufactured." + extension;
    }

    String comment(String text) {
        return text.lines().map(line -> commentMark + line + "\n").collect(Collectors.joining());
    }

    abstract String file(String functions);

    abstract String function(String name, List<String> steps, List<String> results);

    /** Any operation but + − × ÷. */
    abstract String special(Operation operation, String a, String b, String c);

    String temporary(int index) {
        return "a" + (index + 1);
    }

    String quotient(String a, String b) {
        return a + " / " + b;
    }

    String literal(double value) {
        String text = Numbers.exact(value);
        return text.matches("-?\\d+") ? text + ".0" : text;
    }

    /** One operation on each line, so that a part that occurs many times is worked out once. */
    String print(String name, List<Expression> formulas) {
        Map<Expression, String> names = new HashMap<>();
        List<String> steps = new ArrayList<>();
        for (Expression part : Expression.partsOf(formulas)) {
            if (part.isNumber()) {
                String text = literal(part.value());
                names.put(part, text.startsWith("-") ? "(" + text + ")" : text);
            } else if (part.operands().isEmpty()) {
                names.put(part, part.name());
            } else {
                names.put(part, temporary(steps.size()));
                steps.add(step(part.operation(), named(part.operands(), names)));
            }
        }
        return function(name, steps, named(formulas, names));
    }

    private static List<String> named(List<Expression> parts, Map<Expression, String> names) {
        return parts.stream()
                .map(part -> Objects.requireNonNull(names.get(part)))
                .toList();
    }

    private String step(Operation operation, List<String> operands) {
        String a = operands.get(0);
        String b = operands.get(Math.min(1, operands.size() - 1));
        return switch (operation) {
            case ADD -> a + " + " + b;
            case SUBTRACT -> a + " - " + b;
            case MULTIPLY -> a + " * " + b;
            case DIVIDE -> quotient(a, b);
            case NEGATE -> "-" + a;
            default -> special(operation, a, b, operands.get(operands.size() - 1));
        };
    }

    static String call(String prefix, Operation function, String arguments) {
        return prefix + function.name().toLowerCase(Locale.ROOT) + "(" + arguments + ")";
    }

    static String lines(List<String> values, IntFunction<String> start, String end) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> start.apply(i) + values.get(i) + end + "\n")
                .collect(Collectors.joining());
    }
}
