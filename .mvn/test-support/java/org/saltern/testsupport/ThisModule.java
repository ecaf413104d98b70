package org.saltern.testsupport;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;

/** The module under test. The tests beside this class are compiled into every module, so none escapes them. */
final class ThisModule {
    static final Path ROOT = Path.of(System.getProperty("saltern.root"));
    static final String ARTIFACT = System.getProperty("saltern.artifact");

    /** The main classes, without those that JMH generates. */
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/jmh_generated/"))
            .importPath("target/classes");

    private ThisModule() {}
}
