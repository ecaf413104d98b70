package org.saltern.runner.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/** Says why a file operation failed; the JDK's own message is often only the file's name. */
public final class FileFailures {
    private FileFailures() {}

    /** A fault of a file or folder as a whole. */
    public static InvalidInputException at(Path place, String message) {
        return new InvalidInputException(Origin.of(place.toString()), message);
    }

    public static InvalidInputException unwritable(Path folder, IOException failure) {
        return at(folder, "cannot write to this folder: " + reason(failure));
    }

    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return "the file " + inTheWay.getFile() + " is in the way";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null ? failure.toString() : reason;
    }
}
