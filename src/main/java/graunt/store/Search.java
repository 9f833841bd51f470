package graunt.store;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lists the reports or the articles that a viewer may find. */
final class Search {
  private Search() {}

  static <R> Page<R> page(Class<R> rows, Viewer viewer, ReportQuery query) {
    Map<String, Object> values = new HashMap<>();
    String from = "from " + rows.getSimpleName() + " where " + where(viewer, query, values);
    long total = query("select count(*) " + from, Long.class, values).getSingleResult();
    int pages = (int) Math.max(1, (total + query.size() - 1) / query.size());
    List<R> found =
        query.page() > pages
            ? List.of()
            : query(from + order(query.scope()), rows, values)
                .setFirstResult((query.page() - 1) * query.size())
                .setMaxResults(query.size())
                .getResultList();
    return new Page<>(found, query.page(), pages, total);
  }

  private static <R> TypedQuery<R> query(String text, Class<R> type, Map<String, Object> values) {
    TypedQuery<R> query = Panache.getEntityManager().createQuery(text, type);
    values.forEach(query::setParameter);
    return query;
  }

  private static String where(Viewer viewer, ReportQuery query, Map<String, Object> values) {
    List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    if (query.scope() == ReportQuery.Scope.MINE) {
      conditions.add("owner = :owner");
      values.put("owner", viewer.id());
    } else if (query.scope() == ReportQuery.Scope.PUBLISHED) {
      conditions.add("visibility = PUBLISHED");
    } else if (!viewer.admin()) {
      conditions.add("(owner = :owner or visibility = PUBLISHED)");
      values.put("owner", viewer.id());
    }
    if (!query.study().isEmpty()) {
      conditions.add("study = :study");
      values.put("study", query.study());
    }
    for (String word : words(query.words())) {
      String name = "word" + values.size();
      conditions.add("searchText like :" + name + " escape '!'");
      values.put(name, "%" + word.replaceAll("[!%_]", "!$0") + "%");
    }
    return String.join(" and ", conditions);
  }

  /** H2 reads in the order of an index only if the order names its first column too. */
  private static String order(ReportQuery.Scope scope) {
    return switch (scope) {
      case ALL -> " order by created desc, id";
      case MINE -> " order by owner, created desc, id";
      case PUBLISHED -> " order by visibility, created desc, id";
    };
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.toLowerCase(Locale.ROOT).split(" +"));
  }
}
