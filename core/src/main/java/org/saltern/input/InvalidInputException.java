package org.saltern.input;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Bad input, with every fault that was found. The message has one fault on each line. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public InvalidInputException(Origin origin, String message) {
        this(List.of(new Fault(origin, message)));
    }

    /** After Java serialisation, which keeps only the message, one fault that holds it all. */
    public List<Fault> faults() {
        return faults != null ? faults : List.of(new Fault(Origin.CODE, String.valueOf(getMessage())));
    }
}
