package lehr.files.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import lehr.files.Spelling;
import lehr.files.internal.formula.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's shunting-yard algorithm, with a check that values and operators alternate. It does not recurse, so
 * brackets may nest to any depth.
 */
final class Parser {
    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    /** A sign, or a function without brackets: -a^2 is -(a^2), and sin a + 1 is sin(a) + 1. */
    private static final int PREFIX = 3;

    private static final int POWER = 4;

    private final List<Token> tokens;
    private final Names.Scope scope;
    private final List<Step> steps = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final Deque<Group> groups = new ArrayDeque<>();
    private Group group = new Group(null, null);
    private int next;
    private int size;
    private int stackSize;

    /** An operator that waits for its right operand. */
    private record Pending(Token token, int precedence, Step step) {}

    /** The inside of a pair of brackets, or the whole formula. */
    private static final class Group {
        final @Nullable Token open;
        final @Nullable Token function;
        final Deque<Pending> operators = new ArrayDeque<>(2);
        int values = 1;
        boolean compares;

        @Nullable
        Token commaWithinDigits;

        Group(@Nullable Token open, @Nullable Token function) {
            this.open = open;
            this.function = function;
        }
    }

    /** Starts at this token. */
    Parser(List<Token> tokens, int first, Names.Scope scope) {
        this.tokens = tokens;
        this.scope = scope;
        next = first;
    }

    /** Reads as far as the end, or a comparison that is not the condition of an if. */
    Formula formula() {
        do {
            operand();
        } while (operator());
        if (group.open != null) {
            throw group.open.error("this " + group.open.shown() + " is never closed");
        }
        reduce(SUM);
        return new Formula(steps, stackSize, used);
    }

    /** The index of the token that ended the formula. */
    int end() {
        return next;
    }

    private void operand() {
        while (true) {
            Token token = tokens.get(next++);
            if (token.kind() == Kind.NUMBER) {
                emit(new Step.Constant(number(token)), 1);
                return;
            } else if (token.kind() == Kind.OPEN) {
                open(token, null);
            } else if (token.text().equals("-")) {
                group.operators.push(new Pending(token, PREFIX, new Step.Unary(value -> -value)));
            } else if (token.kind() == Kind.NAME) {
                if (!function(token)) {
                    emit(scope.resolve(token, used), 1);
                    return;
                }
            } else if (!token.text().equals("+")) {
                throw token.error("a value is missing "
                        + (next > 1 ? "after " + tokens.get(next - 2).shown() : "at the start") + "; found "
                        + token.shown() + ", expected a number, a name or a bracket");
            }
        }
    }

    /** Begins a call, if this name is a function's. */
    private boolean function(Token name) {
        Functions.Function function = Functions.named(name.text());
        Token following = tokens.get(next);
        if (scope.names().isVariable(name.text())) {
            return false;
        }
        if (function == null) {
            if (following.text().equals("(") && !Names.isConstant(name.text())) {
                throw name.error("no function is named " + name.shown() + "; "
                        + Spelling.suggestion(name.text(), Functions.names()));
            }
            return false;
        }
        if (following.kind() == Kind.OPEN) {
            open(tokens.get(next++), name);
        } else if (function.most() == 1 && (following.kind() == Kind.NUMBER || following.kind() == Kind.NAME)) {
            group.operators.push(new Pending(name, PREFIX, function.step()));
        } else {
            throw following.error(
                    "found " + following.shown() + ", expected " + function.takes() + " in brackets after "
                            + name.text() + (function.most() == 1 ? ", as in " + name.text() + "(x)^2" : ""));
        }
        return true;
    }

    /** Reads what follows a value, up to the next value. Returns false at the formula's end. */
    private boolean operator() {
        while (true) {
            Token token = tokens.get(next++);
            switch (token.kind()) {
                case CLOSE -> close(token);
                case SUPERSCRIPT -> {
                    emit(new Step.Constant(number(token)), 1);
                    emit(Functions.operator("^"), -1);
                }
                case OPERATOR -> {
                    infix(token);
                    return true;
                }
                case COMMA -> {
                    comma(token);
                    return true;
                }
                case END, COMPARISON -> {
                    if (token.kind() == Kind.COMPARISON && awaitsCondition()) {
                        comparison(token);
                        return true;
                    }
                    next--;
                    return false;
                }
                default ->
                    throw token.error("expected an operator between "
                            + tokens.get(next - 2).shown() + " and " + token.shown() + ", such as * for a product");
            }
        }
    }

    private boolean awaitsCondition() {
        return group.function != null && Functions.isConditional(group.function.text()) && group.values == 1;
    }

    private void comparison(Token sign) {
        if (group.compares) {
            throw sign.error("found a second comparison; put one if inside another");
        }
        reduce(SUM);
        group.compares = true;
        group.operators.push(new Pending(sign, COMPARISON, Functions.comparison(sign.text())));
    }

    private void infix(Token sign) {
        Token before = tokens.get(next - 2);
        if (sign.text().equals("%")
                && before.kind() == Kind.NUMBER
                && before.touches(sign)
                && tokens.get(next).text().matches("[-+]|")) {
            throw sign.error("% gives a remainder; for a percentage write " + before.text() + " / 100");
        }
        int precedence = switch (sign.text()) {
            case "+", "-" -> SUM;
            case "^" -> POWER;
            default -> PRODUCT;
        };
        // Powers are right-associative, so one completes no earlier operator.
        if (precedence != POWER) {
            reduce(precedence);
        }
        group.operators.push(new Pending(sign, precedence, Functions.operator(sign.text())));
    }

    /** Emits the waiting operators that bind at least this tightly. */
    private void reduce(int precedence) {
        while (!group.operators.isEmpty() && group.operators.element().precedence >= precedence) {
            Pending pending = group.operators.pop();
            if (pending.token.kind() == Kind.NAME && precedence == PRODUCT) {
                throw pending.token.error("it is unclear whether " + pending.token.text() + " reaches past the "
                        + tokens.get(next - 1).shown() + "; put its value in brackets");
            }
            emit(pending.step, pending.precedence == PREFIX ? 0 : -1);
        }
    }

    private void comma(Token comma) {
        Token before = tokens.get(next - 2);
        Token after = tokens.get(next);
        boolean withinDigits = before.text().matches("\\d+")
                && before.touches(comma)
                && after.text().matches("\\d[^.]*")
                && comma.touches(after);
        if (group.function == null) {
            throw comma.error("a comma may only separate a function's values"
                    + (withinDigits ? "; write numbers with a decimal point and no thousands mark" : ""));
        }
        if (awaitsCondition() && !group.compares) {
            throw comma.error("expected a comparison first, as in if(x > 4, 20, 0)");
        }
        reduce(COMPARISON);
        group.values++;
        group.commaWithinDigits = withinDigits ? comma : group.commaWithinDigits;
    }

    private void open(Token bracket, @Nullable Token function) {
        groups.push(group);
        group = new Group(bracket, function);
    }

    private void close(Token bracket) {
        Token open = group.open;
        if (open == null || "([{".indexOf(open.text()) != ")]}".indexOf(bracket.text())) {
            throw bracket.error("this " + bracket.shown()
                    + (open == null ? " closes no bracket" : " cannot close " + open.shown()));
        }
        reduce(SUM);
        if (group.function != null) {
            call(group.function);
        }
        group = groups.pop();
    }

    private void call(Token name) {
        Functions.Function function = Objects.requireNonNull(Functions.named(name.text()));
        if (group.values > function.least() && group.commaWithinDigits != null) {
            throw group.commaWithinDigits.error(
                    "this may be a decimal comma; write a decimal point, or a space after a comma between values");
        }
        if (group.values < function.least() || group.values > function.most()) {
            throw name.error(name.text() + " takes " + function.takes() + ", found " + group.values);
        }
        if (Functions.isConditional(name.text())) {
            emit(function.step(), -2);
            return;
        }
        for (int i = 0; i < Math.max(1, group.values - 1); i++) {
            emit(function.step(), group.values == 1 ? 0 : -1);
        }
    }

    private void emit(Step step, int growth) {
        steps.add(step);
        size += growth;
        stackSize = Math.max(stackSize, size);
    }

    private static double number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw token.error("the number " + token.shown() + " is too large; expected at most 1.8e308");
        }
        return value;
    }
}
