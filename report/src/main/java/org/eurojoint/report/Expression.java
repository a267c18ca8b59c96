package org.eurojoint.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;
import org.eurojoint.text.FormulaSyntax;
import org.eurojoint.trace.Formula;

/** The right-hand side of a formula, as a tree. */
sealed interface Expression {
    /** A number or a symbol. */
    record Atom(String text) implements Expression {}

    record Negation(Expression operand) implements Expression {}

    record Binary(Expression left, char operator, Expression right) implements Expression {}

    /** A function; or, without a name, brackets. */
    record Call(String name, List<Expression> arguments) implements Expression {}

    /** Empty for a text that {@link Formula} does not allow. */
    static Optional<Expression> parse(String text) {
        try {
            Parser parser = new Parser(text);
            Expression whole = parser.sum();
            return parser.tokens.isEmpty() ? Optional.of(whole) : Optional.empty();
        } catch (NoSuchElementException e) {
            return Optional.empty();
        }
    }

    /** Whether it holds a stacked fraction. */
    default boolean isTall() {
        if (this instanceof Binary binary) {
            return binary.operator() == '/'
                    || binary.left().isTall()
                    || (binary.operator() != '^' && binary.right().isTall());
        }
        if (this instanceof Call call) {
            return call.arguments().stream().anyMatch(Expression::isTall);
        }
        return this instanceof Negation negation && negation.operand().isTall();
    }

    default Expression unbracketed() {
        return this instanceof Call call && call.name().isEmpty()
                ? call.arguments().get(0)
                : this;
    }

    final class Parser {

        private final Deque<String> tokens = new ArrayDeque<>();

        private Parser(String text) {
            FormulaSyntax.TOKEN.matcher(text).results().forEach(match -> tokens.add(match.group()));
        }

        private Expression sum() {
            return chain("+-", () -> chain("*/", this::power));
        }

        private Expression chain(String operators, Supplier<Expression> operand) {
            Expression left = operand.get();
            while (!tokens.isEmpty() && operators.contains(tokens.element())) {
                left = new Binary(left, tokens.remove().charAt(0), operand.get());
            }
            return left;
        }

        private Expression power() {
            if (take("-")) {
                return new Negation(power());
            }
            String name = "(".equals(tokens.peek()) ? "" : tokens.remove();
            Expression base = take("(") ? new Call(name, arguments()) : new Atom(name);
            return take("^") ? new Binary(base, '^', power()) : base;
        }

        private List<Expression> arguments() {
            List<Expression> arguments = new ArrayList<>();
            do {
                arguments.add(sum());
            } while (take(","));
            if (!take(")")) {
                throw new NoSuchElementException("no closing bracket");
            }
            return arguments;
        }

        private boolean take(String token) {
            return token.equals(tokens.peek()) && tokens.remove(token);
        }
    }
}
