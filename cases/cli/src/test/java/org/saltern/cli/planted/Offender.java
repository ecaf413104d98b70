package org.saltern.cli.planted;

import org.saltern.cli.planted.membranes.internal.Secret;

/** Stands for a core class that breaks every architecture rule. It is inspected, never run. */
final class Offender {
    static int calls;

    final Secret secret = new Secret();

    void giveUp(Exception cause) {
        System.out.println(++calls);
        cause.printStackTrace();
        System.exit(1);
    }
}
