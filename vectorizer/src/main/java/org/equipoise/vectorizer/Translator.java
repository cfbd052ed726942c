package org.equipoise.vectorizer;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.equipoise.vectorizer.Operand.Kind;

/** Rewrites a scalar method operation by operation, in the same order, so that both forms round alike. */
final class Translator {
    private static final Operand NOTHING = Operand.uniform("null");

    private static final String COPY_SIGN =
            "%s.abs().viewAsIntegralLanes().or(%s.viewAsIntegralLanes().and(Long.MIN_VALUE)).viewAsFloatingLanes()";

    private record Operator(String scalar, String vector, Kind result) {}

    private static final Map<Tree.Kind, Operator> OPERATORS = Map.of(
            Tree.Kind.PLUS, new Operator("+", "add(", Kind.VECTOR),
            Tree.Kind.MINUS, new Operator("-", "sub(", Kind.VECTOR),
            Tree.Kind.MULTIPLY, new Operator("*", "mul(", Kind.VECTOR),
            Tree.Kind.DIVIDE, new Operator("/", "div(", Kind.VECTOR),
            Tree.Kind.LESS_THAN, new Operator("<", "compare(VectorOperators.LT, ", Kind.MASK),
            Tree.Kind.LESS_THAN_EQUAL, new Operator("<=", "compare(VectorOperators.LE, ", Kind.MASK),
            Tree.Kind.GREATER_THAN, new Operator(">", "compare(VectorOperators.GT, ", Kind.MASK),
            Tree.Kind.GREATER_THAN_EQUAL, new Operator(">=", "compare(VectorOperators.GE, ", Kind.MASK));

    private final VectorCode code;
    private final KernelFields fields;
    private final Scope scope;

    Translator(VectorCode code, KernelFields fields, Scope scope) {
        this.fields = fields;
        this.code = code;
        this.scope = scope;
    }

    Operand inline(MethodTree method, List<Operand> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            bind(method.getParameters().get(i), arguments.get(i));
        }
        for (StatementTree statement : method.getBody().getStatements()) {
            if (statement instanceof ReturnTree result && result.getExpression() != null) {
                return convert(method.getReturnType(), value(result.getExpression()));
            } else if (statement instanceof VariableTree variable && variable.getInitializer() != null) {
                bind(variable, value(variable.getInitializer()));
            } else if (statement instanceof ExpressionStatementTree action) {
                value(action.getExpression());
            } else if (statement instanceof IfTree rare && rare.getElseStatement() == null) {
                leaveIf(rare.getCondition());
            } else {
                throw new UnsupportedKernelException(statement);
            }
        }
        return NOTHING;
    }

    private void bind(VariableTree variable, Operand value) {
        scope.locals().put(variable.getName().toString(), convert(variable.getType(), value));
    }

    private static Operand convert(Tree type, Operand value) {
        return "double".equals(String.valueOf(type)) ? value.widened() : value;
    }

    private void leaveIf(ExpressionTree condition) {
        if (condition instanceof ParenthesizedTree inner) {
            leaveIf(inner.getExpression());
        } else if (condition instanceof UnaryTree not && not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
            code.leaveIf("!" + code.mask(value(not.getExpression())) + ".allTrue()");
        } else {
            code.leaveIf(code.mask(value(condition)) + ".anyTrue()");
        }
    }

    private Operand value(ExpressionTree tree) {
        if (tree instanceof ParenthesizedTree inner) {
            return value(inner.getExpression());
        } else if (tree instanceof LiteralTree) {
            return Operand.uniform("(" + tree + ")");
        } else if (tree instanceof IdentifierTree name) {
            return lookUp(name.toString());
        } else if (tree instanceof MemberSelectTree member) {
            Operand object = value(member.getExpression());
            String name = member.getIdentifier().toString();
            return fields.read(object, name).orElse(Operand.uniform(object.code() + "." + name));
        } else if (tree instanceof ArrayAccessTree element) {
            return load(element);
        } else if (tree instanceof UnaryTree unary && unary.getKind() == Tree.Kind.UNARY_MINUS) {
            return unary(value(unary.getExpression()), "-", "neg");
        } else if (tree instanceof BinaryTree binary) {
            return binary(binary, binary.getKind(), value(binary.getLeftOperand()), value(binary.getRightOperand()));
        } else if (tree instanceof ConditionalExpressionTree choice) {
            String mask = code.mask(value(choice.getCondition()));
            String whenTrue = code.vector(value(choice.getTrueExpression()));
            String whenFalse = code.vector(value(choice.getFalseExpression()));
            return code.compute(Kind.VECTOR, "%s.blend(%s, %s)".formatted(whenFalse, whenTrue, mask));
        } else if (tree instanceof MethodInvocationTree call) {
            return call(call);
        } else if (tree instanceof AssignmentTree assignment) {
            return store(assignment.getVariable(), value(assignment.getExpression()));
        } else if (tree instanceof CompoundAssignmentTree sum && sum.getKind() == Tree.Kind.PLUS_ASSIGNMENT) {
            Operand total = binary(sum, Tree.Kind.PLUS, value(sum.getVariable()), value(sum.getExpression()));
            return store(sum.getVariable(), total);
        }
        throw new UnsupportedKernelException(tree);
    }

    private Operand lookUp(String name) {
        Operand local = name.equals("this") ? scope.receiver() : scope.locals().get(name);
        return local != null ? local : fields.read(scope.receiver(), name).orElseGet(() -> scope.className(name));
    }

    private Operand load(ArrayAccessTree element) {
        String array = value(element.getExpression()).code();
        Operand index = value(element.getIndex());
        return switch (index.kind()) {
            case UNIFORM -> Operand.uniform(array + "[" + index.code() + "]");
            case INDEX -> code.load(array, index.code());
            case VECTOR, MASK -> throw new UnsupportedKernelException(element);
        };
    }

    private Operand store(ExpressionTree target, Operand value) {
        if (target instanceof ArrayAccessTree element) {
            Operand index = value(element.getIndex());
            if (index.kind() == Kind.INDEX) {
                code.store(value, value(element.getExpression()).code(), index.code());
                return value;
            }
        } else if (target instanceof MemberSelectTree member) {
            fields.assign(value(member.getExpression()), member.getIdentifier().toString(), value);
            return value;
        } else if (target instanceof IdentifierTree name && !scope.locals().containsKey(name.toString())) {
            fields.assign(scope.receiver(), name.toString(), value);
            return value;
        }
        throw new UnsupportedKernelException("an assignment to " + target);
    }

    private Operand unary(Operand operand, String scalar, String vector) {
        return operand.isUniform()
                ? Operand.uniform("(" + scalar + "(" + operand.code() + "))")
                : code.compute(Kind.VECTOR, code.vector(operand) + "." + vector + "()");
    }

    private Operand binary(Tree source, Tree.Kind kind, Operand left, Operand right) {
        if (kind == Tree.Kind.CONDITIONAL_AND || kind == Tree.Kind.CONDITIONAL_OR) {
            String name = kind == Tree.Kind.CONDITIONAL_AND ? "and" : "or";
            return code.compute(Kind.MASK, "%s.%s(%s)".formatted(code.mask(left), name, code.mask(right)));
        }
        Operator operator = OPERATORS.get(kind);
        if (operator == null) {
            throw new UnsupportedKernelException(source);
        }
        if (left.isUniform() && right.isUniform()) {
            return Operand.uniform("(%s %s %s)".formatted(left.code(), operator.scalar(), right.code()));
        }
        if (left.kind() == Kind.INDEX && right.isUniform() && (kind == Tree.Kind.PLUS || kind == Tree.Kind.MINUS)) {
            return new Operand(
                    Kind.INDEX, "%s %s %s".formatted(left.code(), operator.scalar(), code.hoist(right.code())));
        }
        if (left.isUniform() && right.kind() == Kind.INDEX && kind == Tree.Kind.PLUS) {
            return binary(source, kind, right, left);
        }
        return code.compute(operator.result(), code.vector(left) + "." + operator.vector() + code.vector(right) + ")");
    }

    private Operand call(MethodInvocationTree call) {
        List<Operand> arguments = call.getArguments().stream().map(this::value).toList();
        String name = call.getMethodSelect().toString();
        if (name.equals("Math.sqrt") || name.equals("Math.abs")) {
            return unary(arguments.get(0), name, name.substring("Math.".length()));
        }
        if (name.equals("Math.copySign")) {
            return code.compute(
                    Kind.VECTOR, COPY_SIGN.formatted(code.vector(arguments.get(0)), code.vector(arguments.get(1))));
        }
        Scope callee = scope.enter(scope.owner(), scope.self());
        if (call.getMethodSelect() instanceof MemberSelectTree member) {
            Operand receiver = value(member.getExpression());
            TypeElement type = receiver.type();
            // A subclass could override the method whose text is about to be copied.
            if (type == null || !type.getModifiers().contains(Modifier.FINAL)) {
                throw new UnsupportedKernelException(
                        "a call on " + member.getExpression() + ", which is not of a final class in the source");
            }
            callee = scope.enter(type, receiver.code());
            name = member.getIdentifier().toString();
        }
        return new Translator(code, fields, callee).inline(callee.method(name, arguments.size()), arguments);
    }
}
