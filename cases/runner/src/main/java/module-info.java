/** Case files, analyses, reports and studies. */
@SuppressWarnings({"requires-automatic", "module"}) // The command line is compiled after this module.
@org.jspecify.annotations.NullMarked
module org.saltern.runner {
    requires transitive org.saltern;
    requires com.fasterxml.jackson.databind;
    requires commons.math3;
    requires java.xml;
    requires org.apache.commons.csv;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires org.eclipse.elk.alg.layered;
    requires org.eclipse.elk.core;
    requires org.eclipse.elk.graph;
    requires org.eclipse.emf.common;
    requires org.eclipse.emf.ecore;
    requires org.snakeyaml.engine;

    exports org.saltern.runner;
    exports org.saltern.runner.study;
    exports org.saltern.runner.internal.figures to
            org.saltern.cli;
    exports org.saltern.runner.internal.files to
            org.saltern.cli;
    exports org.saltern.runner.internal.study.report to
            org.saltern.cli;

    provides org.saltern.input.AnalysisReader with
            org.saltern.runner.internal.analysis.LabReportReader;
    provides org.saltern.input.StreamTableReader with
            org.saltern.runner.internal.streams.RowPerStreamReader;
}
