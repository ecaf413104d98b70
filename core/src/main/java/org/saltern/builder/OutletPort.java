package org.saltern.builder;

record OutletPort(String name, Part owner) implements Outlet {}
