/** The command line. */
@org.jspecify.annotations.NullMarked
module org.saltern.cli {
    requires info.picocli;
    requires org.saltern.library;
    requires org.saltern.runner;

    exports org.saltern.cli;

    opens org.saltern.cli.internal to
            info.picocli;
    opens org.saltern.cli.internal.options to
            info.picocli;
    opens org.saltern.cli.internal.reproduce to
            info.picocli;
    opens org.saltern.cli.internal.terminal to
            info.picocli;
    opens org.saltern.cli.internal.water to
            info.picocli;

    uses org.saltern.runner.study.PointExecutor;
}
