package org.shorecast;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackageDependencyTest {
    /** Top to bottom, as in docs/architecture.md. */
    private static final List<String> PACKAGES = List.of(
            "cli",
            "console",
            "webhooks",
            "zones",
            "marks",
            "dispatch",
            "sites",
            "messages",
            "traffic",
            "stations",
            "alarms",
            "access",
            "api",
            "cluster",
            "database",
            "chores",
            "simulator",
            "formats",
            "decoder",
            "catalog",
            "geo",
            "nmea",
            "ais",
            "input");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.shorecast");

    @Test
    void everyClassIsInAListedPackage() {
        classes().should().resideInAnyPackage(patterns(PACKAGES)).check(PRODUCT);
    }

    @Test
    void dependenciesPointDown() {
        for (int i = 1; i < PACKAGES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(PACKAGES.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(PACKAGES.subList(0, i)))
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        }
    }

    @Test
    void theCodecAndTheSimulatorKnowNothingOfSpring() {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(PACKAGES.subList(PACKAGES.indexOf("simulator"), PACKAGES.size())))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
                .check(PRODUCT);
    }

    @Test
    void timeComesFromAClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "org.shorecast." + name + "..").toArray(String[]::new);
    }
}
