package graunt.study.covariate;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.report.Section;
import graunt.study.Study;
import graunt.study.form.Form;
import graunt.study.scenario.ScenarioSection;
import graunt.study.series.SeriesGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Whether a yearly series explains mortality, after Chembe (2016), and what its paths imply. */
public final class CovariateStudy implements Study<CovariateParameters> {

  @Override
  public String id() {
    return "covariate";
  }

  @Override
  public String title() {
    return "Mortality and a covariate";
  }

  @Override
  public String summary() {
    return "Does a yearly series, such as emissions, temperature or GDP, explain mortality better than a plain trend? And what would a stated path for it mean for death rates and life expectancy?";
  }

  @Override
  public List<Example> examples() {
    List<String> sexes = List.of("male", "female");
    return List.of(
        new Example(
            "Danish mortality and world carbon emissions",
            Map.of(
                "dataset",
                "denmark",
                "series",
                "world-climate",
                "column",
                "carbon_emissions",
                "sexes",
                sexes,
                "scenario",
                "held\n-3%")),
        new Example(
            "Danish mortality under two paths of warming",
            Map.of(
                "dataset",
                "denmark",
                "series",
                "world-climate",
                "column",
                "temperature_anomaly",
                "scenario",
                "held\nLow: 2050=1.2\nHigh: 2050=2.2")),
        new Example(
            "Danish mortality and GDP",
            Map.of("dataset", "denmark", "series", "gdp", "sexes", sexes)));
  }

  @Override
  public CovariateParameters parameters(Form form) {
    return new CovariateParameters(Parameters.read(form));
  }

  @Override
  public void check(CovariateParameters given) {
    given.asked().check();
  }

  @Override
  public Report run(CovariateParameters given, Work work) {
    Parameters asked = given.asked();
    Analysis analysis = Analysis.of(asked, work);
    List<Section> sections = new ArrayList<>();
    sections.add(Summary.of(analysis));
    sections.add(CorrelationSection.of(analysis));
    sections.add(DevianceSection.of(analysis));
    sections.add(EffectSection.of(analysis));
    if (!analysis.strata().isEmpty()) {
      sections.add(StrataSection.of(analysis));
    }
    if (asked.artificialStrata()) {
      sections.add(ArtificialSection.of(analysis));
    }
    sections.add(
        ScenarioSection.of(
            asked.covariate(),
            analysis.tested().stream().map(Analysis.Tested::who).toList(),
            analysis.tested().stream().map(Analysis.Tested::futures).toList(),
            analysis.lead().who(),
            "forecast"));
    sections.add(MethodSection.of(analysis));
    return new Report(
        SeriesGrid.subject(asked.grid()) + ", with " + asked.covariate().label(), sections);
  }
}
