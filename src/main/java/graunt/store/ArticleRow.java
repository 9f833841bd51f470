package graunt.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "article")
class ArticleRow extends PanacheEntityBase {
  @Id String id;
  String link;
  String owner;

  @Enumerated(EnumType.STRING)
  Visibility visibility = Visibility.PRIVATE;

  String title;
  String author;
  String opening;
  String searchText;
  int revision;
  Instant created = Instant.now();
  Instant changed = created;

  ArticleInfo info() {
    return new ArticleInfo(
        id, link, true, owner, visibility, title, author, opening, created, changed, revision);
  }
}
