package org.eurojoint.result;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing wrong with the input.
 *
 * @param file empty for a joint built in Java
 * @param line from 1; 0 where there is none
 * @param key the path to the value, such as {@code bolts.rows[1]}; empty where the fault is not one key's
 */
public record Fault(String file, int line, String key, String message) {
    @Override
    public String toString() {
        String place = line > 0 ? file + ":" + line : file;
        return Stream.of(place, key, message).filter(part -> !part.isEmpty()).collect(Collectors.joining(": "));
    }
}
