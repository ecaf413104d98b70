package org.saltern.builder;

record InletPort(String name, Part owner) implements Inlet {}
