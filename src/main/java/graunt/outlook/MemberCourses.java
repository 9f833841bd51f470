package graunt.outlook;

import graunt.compute.Internal;
import graunt.forecast.Members;
import graunt.lifetable.LifeTablePlan;
import java.util.LinkedHashMap;
import java.util.Map;

/** The figures of the ensemble's members, on the history and years of its own outlook. */
@Internal
public final class MemberCourses {
  private MemberCourses() {}

  /** Period life expectancy, by the member's name. */
  public static Map<String, Course> expectancies(
      Outlook ensemble, int horizon, LifeTablePlan plan, int age) {
    History history = ensemble.history();
    Map<String, Course> courses = new LinkedHashMap<>();
    Members.of(history.trend(), horizon + history.gap())
        .forEach(
            (name, forecast) -> {
              Outlook member = Outlook.of(history, horizon, (trend, years) -> forecast);
              courses.put(
                  name,
                  Course.of(
                      member.periods(),
                      step -> member.expectancy(plan, age, step, Double.NaN, Double.NaN)));
            });
    return courses;
  }
}
