package graunt.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A finished report's answer, for lists and link previews. Those of Graunt 1.0 have none. */
@Entity
@Table(name = "report_answer")
class ReportAnswerRow extends PanacheEntityBase {
  @Id String id;
  String answer;
}
