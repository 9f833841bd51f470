package graunt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import graunt.report.Facts;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.study.Studies;
import graunt.study.Study;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  // By path, since some classes on the class path are Quarkus's copies, which ArchUnit cannot read.
  private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

  private static final List<String> PLAIN =
      List.of(
          "text",
          "compute",
          "stats",
          "data",
          "ingest",
          "model",
          "forecast",
          "lifetable",
          "causes",
          "seasons",
          "areas",
          "geometry",
          "covariate",
          "temperature",
          "outlook",
          "valuation",
          "excess",
          "heat",
          "experience",
          "portfolio",
          "report",
          "article",
          "study");

  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("text", List.of()),
          Map.entry("compute", List.of()),
          Map.entry("stats", List.of("compute")),
          Map.entry("data", List.of()),
          Map.entry("ingest", List.of("data")),
          Map.entry("download", List.of("data", "ingest")),
          Map.entry("model", List.of("compute", "stats", "data")),
          Map.entry("forecast", List.of("compute", "stats", "data", "model")),
          Map.entry("lifetable", List.of("compute", "stats", "data")),
          Map.entry(
              "causes",
              List.of("compute", "stats", "data", "model", "forecast", "lifetable", "outlook")),
          Map.entry(
              "outlook", List.of("compute", "stats", "data", "model", "forecast", "lifetable")),
          Map.entry("seasons", List.of("compute", "data")),
          Map.entry(
              "valuation",
              List.of("compute", "stats", "data", "model", "forecast", "lifetable", "outlook")),
          Map.entry("areas", List.of("compute", "stats", "data", "model", "forecast", "outlook")),
          Map.entry("geometry", List.of("compute", "data")),
          Map.entry(
              "covariate",
              List.of("compute", "stats", "data", "model", "forecast", "lifetable", "outlook")),
          Map.entry(
              "temperature", List.of("compute", "stats", "data", "model", "forecast", "outlook")),
          Map.entry("excess", List.of("compute", "stats", "data", "model", "lifetable", "areas")),
          Map.entry("heat", List.of("compute", "stats", "data", "model")),
          Map.entry("experience", List.of("compute", "stats", "data", "lifetable", "outlook")),
          Map.entry(
              "portfolio",
              List.of(
                  "compute",
                  "stats",
                  "data",
                  "model",
                  "forecast",
                  "lifetable",
                  "outlook",
                  "valuation")),
          Map.entry("report", List.of("compute")),
          Map.entry("article", List.of("data", "report")),
          Map.entry("study", PLAIN),
          Map.entry("store", List.of("data", "ingest", "download", "report", "article", "study")),
          Map.entry("backup", List.of("data", "store")),
          Map.entry("cli", List.of("data", "download", "report", "store", "backup")),
          Map.entry(
              "service",
              List.of("data", "ingest", "download", "report", "article", "study", "store", "jobs")),
          Map.entry("jobs", List.of("compute", "data", "ingest", "report", "study", "store")));

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    MAY_USE.forEach(
        (name, allowed) -> {
          // Every floor may word a list, and mark a class as internal.
          String others =
              "graunt\\.(?!compute\\.Internal$|(text|"
                  + name
                  + "|"
                  + String.join("|", allowed)
                  + ")\\.).*";
          noClasses()
              .that()
              .resideInAPackage("graunt." + name + "..")
              .should()
              .dependOnClassesThat()
              .haveNameMatching(others)
              .allowEmptyShould(true)
              .check(SOURCE);
        });
  }

  @Test
  void theNumericsAreFreeOfTheFramework() {
    noClasses()
        .that()
        .resideInAnyPackage(
            PLAIN.stream().map(name -> "graunt." + name + "..").toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus..", "io.vertx..", "jakarta..", "org.hibernate..", "java.net.http..")
        .check(SOURCE);
  }

  @Test
  void onlyDownloadsCallOtherHostsAndWithoutTheFramework() {
    noClasses()
        .that()
        .resideOutsideOfPackage("graunt.download..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.net.http..")
        .check(SOURCE);
    noClasses()
        .that()
        .resideInAPackage("graunt.download..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.quarkus..", "io.vertx..", "jakarta..", "org.hibernate..")
        .check(SOURCE);
  }

  @Test
  void theStagesOfTheImporterAreItsOwn() {
    noClasses()
        .that()
        .resideOutsideOfPackage("graunt.ingest..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("graunt\\.ingest\\.(?!input\\.)[a-z]+\\..*")
        .check(SOURCE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("graunt.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void everyStudyHasTheOneAnatomy() {
    for (Study<?> study : Studies.all()) {
      // A released class may forward to the study's own package.
      String home =
          SOURCE.stream()
              .filter(type -> type.getSimpleName().equals(study.getClass().getSimpleName()))
              .map(JavaClass::getPackageName)
              .filter(name -> SOURCE.contain(name + ".Parameters"))
              .findFirst()
              .orElseThrow(() -> new AssertionError(study.id() + " has no Parameters"));
      for (String part : List.of(".Analysis", ".Summary")) {
        assertTrue(SOURCE.contain(home + part), home + part);
      }
    }
    noClasses()
        .that()
        .haveNameMatching("graunt\\.study\\.\\w+\\.Analysis(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("graunt\\.report\\.(?!Report$).*")
        .check(SOURCE);
  }

  @Test
  void aSummaryTakesItsFiguresOnlyFromTheGate() {
    DescribedPredicate<JavaAccess<?>> rawNumber =
        DescribedPredicate.describe(
            "a number that is no quote",
            access -> {
              String type =
                  access.getTarget() instanceof AccessTarget.CodeUnitAccessTarget call
                      ? call.getRawReturnType().getName()
                      : ((AccessTarget.FieldAccessTarget) access.getTarget())
                          .getRawType()
                          .getName();
              return List.of("double", "[D").contains(type)
                  && !access
                      .getTargetOwner()
                      .getName()
                      .matches("graunt\\.outlook\\.(Quote|Course)|java\\.lang\\.Math");
            });
    noClasses()
        .that()
        .haveNameMatching("graunt\\.study\\..*Summary(\\$.*)?")
        .should()
        .accessTargetWhere(rawNumber)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Numbers.class, Section.Builder.class)
        .orShould()
        .callConstructor(Facts.Fact.class, String.class, String.class, String.class)
        .check(SOURCE);
  }

  @Test
  void aStudyForecastsOnlyThroughAnOutlook() {
    noClasses()
        .that()
        .resideInAPackage("graunt.study..")
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "a forecast is made or checked",
                access ->
                    access
                        .getTarget()
                        .getFullName()
                        .matches(
                            "graunt\\.forecast\\.((Forecaster\\S*|Pooled|Converging|Backtest)\\.(forecast|trustedForecast|centralForecast|trial)|(Model|LiLee)Forecast\\.of|Plausibility\\.\\w+|Shocks\\.warning)\\(.*\\w\\)")))
        .check(SOURCE);
  }
}
