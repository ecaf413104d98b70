package org.saltern.cli.planted.membranes.internal;

/** Stands for a class that a technology module keeps to itself. */
public final class Secret {}
