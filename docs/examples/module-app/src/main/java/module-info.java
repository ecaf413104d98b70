/** Needs no flags. Technologies, solvers and plugins are found wherever they stand on the module path. */
module com.example.reports {
    requires org.saltern;
    requires org.saltern.runner;
}
