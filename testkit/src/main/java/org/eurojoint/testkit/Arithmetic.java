package org.eurojoint.testkit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.eurojoint.text.FormulaSyntax;
import org.eurojoint.trace.Step;

/** Evaluates a recorded step from its text and its inputs alone. */
final class Arithmetic {

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Map<String, Double> values = new HashMap<>(Map.of("π", PI, "∞", Double.POSITIVE_INFINITY));

    private Arithmetic(Step step) {
        FormulaSyntax.TOKEN.matcher(step.formula().expression()).results().forEach(match -> tokens.add(match.group()));
        step.inputs().forEach(input -> values.put(input.symbol(), input.value()));
    }

    static double evaluate(Step step) {
        Arithmetic arithmetic = new Arithmetic(step);
        double value = arithmetic.sum();
        if (!arithmetic.tokens.isEmpty()) {
            throw new IllegalArgumentException("cannot read " + arithmetic.tokens + " in " + step);
        }
        return value;
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take("*")) {
                value *= power();
            } else if (take("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        if (take("-")) {
            return -power();
        }
        double base = atom();
        return take("^") ? pow(base, power()) : base;
    }

    private double atom() {
        if (take("(")) {
            return arguments()[0];
        }
        String token = tokens.remove();
        if (Character.isDigit(token.charAt(0))) {
            return Double.parseDouble(token);
        }
        if (!take("(")) {
            return Objects.requireNonNull(values.get(token), token);
        }
        double[] arguments = arguments();
        return switch (token) {
            case "min" -> Arrays.stream(arguments).min().orElseThrow();
            case "max" -> Arrays.stream(arguments).max().orElseThrow();
            case "sqrt" -> sqrt(arguments[0]);
            case "abs" -> abs(arguments[0]);
            case "sin" -> sin(arguments[0]);
            case "cos" -> cos(arguments[0]);
            case "tan" -> tan(arguments[0]);
            case "atan" -> atan(arguments[0]);
            case "exp" -> Math.exp(arguments[0]);
            default -> throw new IllegalArgumentException("no function " + token);
        };
    }

    private double[] arguments() {
        DoubleStream.Builder arguments = DoubleStream.builder();
        do {
            arguments.add(sum());
        } while (take(","));
        if (!take(")")) {
            throw new IllegalArgumentException("no closing bracket before " + tokens);
        }
        return arguments.build().toArray();
    }
}
