package graunt.service;

import graunt.store.ArticleInfo;
import graunt.store.DatasetInfo;
import graunt.store.Refusal;
import graunt.store.ReportInfo;
import graunt.store.Viewer;
import graunt.store.Visibility;

/** The one rule of who may read and who may change an item. */
public final class Access {
  private Access() {}

  public static Viewer signedIn(Viewer viewer) {
    if (!viewer.signedIn()) {
      throw new Refusal(
          Refusal.Reason.SIGN_IN,
          "This needs an account. Sign in, or send an API token as \"Authorization: Bearer\".");
    }
    return viewer;
  }

  /** Whether the viewer may read a report that they ask for by {@code key}. */
  static boolean mayRead(Viewer viewer, ReportInfo report, String key) {
    return mayChange(viewer, report) || isShared(viewer, report.visibility(), report.link(), key);
  }

  static boolean mayRead(Viewer viewer, ArticleInfo article, String key) {
    return mayChange(viewer, article)
        || isShared(viewer, article.visibility(), article.link(), key);
  }

  static boolean mayChange(Viewer viewer, ArticleInfo article) {
    return viewer.admin() || viewer.id().equals(article.owner());
  }

  private static boolean isShared(Viewer viewer, Visibility visibility, String link, String key) {
    boolean holdsLink = visibility != Visibility.PRIVATE && key.equals(link);
    return holdsLink || isPublishedTo(viewer, visibility);
  }

  static boolean mayChange(Viewer viewer, ReportInfo report) {
    return viewer.admin() || viewer.id().equals(report.owner());
  }

  /** Sharing a report never opens its data. */
  static boolean mayRead(Viewer viewer, DatasetInfo dataset) {
    return dataset.example()
        || mayChange(viewer, dataset)
        || isPublishedTo(viewer, dataset.visibility());
  }

  static boolean mayChange(Viewer viewer, DatasetInfo dataset) {
    return !dataset.example() && (viewer.admin() || viewer.id().equals(dataset.owner()));
  }

  private static boolean isPublishedTo(Viewer viewer, Visibility visibility) {
    return visibility == Visibility.PUBLISHED && viewer.signedIn();
  }
}
