package org.eurojoint.cli;

/** A command line that asks for what cannot be done. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
