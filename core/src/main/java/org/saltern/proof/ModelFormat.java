package org.saltern.proof;

import java.util.List;

/** Plugin: a file format in which other solvers read a {@link Formulation}. */
public interface ModelFormat {
    /** What {@code --format} selects. */
    String id();

    /** How the names of such files end, in lower case and without the dot. */
    String extension();

    /**
     * The text of the file.
     *
     * @param notes for its header; like the names in the formulation, they may hold any character
     */
    String write(Formulation formulation, List<String> notes);
}
