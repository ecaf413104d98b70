package org.saltern.cli.planted;

import org.apiguardian.api.API;

/** A released type that has gained two members, one of them without a mark. */
@API(status = API.Status.STABLE)
public interface Marked {
    void released();

    @API(status = API.Status.EXPERIMENTAL)
    void added();

    void forgotten();
}
