package org.saltern.input;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input, with every fault that was found. The message has one fault on each line. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public InvalidInputException(Origin origin, String message) {
        this(List.of(new Fault(origin, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
