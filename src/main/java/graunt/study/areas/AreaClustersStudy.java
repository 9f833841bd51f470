package graunt.study.areas;

/**
 * The study under its released name.
 *
 * @deprecated use {@link graunt.study.areaclusters.AreaClustersStudy}
 */
@Deprecated
public final class AreaClustersStudy extends graunt.study.areaclusters.AreaClustersStudy {}
