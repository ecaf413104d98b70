package org.saltern.builder;

record InletPort(String name) implements Inlet {}
