package graunt.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** An article's text and its copies of what it embeds, kept apart so that lists stay light. */
@Entity
@Table(name = "article_content")
class ArticleContentRow extends PanacheEntityBase {
  @Id String id;
  String markdown;
  byte[] parts;
}
