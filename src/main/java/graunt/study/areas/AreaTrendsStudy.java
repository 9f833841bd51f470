package graunt.study.areas;

/**
 * The study under its released name.
 *
 * @deprecated use {@link graunt.study.areatrends.AreaTrendsStudy}
 */
@Deprecated
public final class AreaTrendsStudy extends graunt.study.areatrends.AreaTrendsStudy {}
