/** The bundled cases and publications. */
module org.saltern.library {
    requires transitive org.saltern;
    requires org.saltern.runner;

    exports org.saltern.library;
}
