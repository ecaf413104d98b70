package org.saltern.builder;

record OutletPort(String name) implements Outlet {}
