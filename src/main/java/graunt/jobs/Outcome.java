package graunt.jobs;

import graunt.study.form.Choice;

/** How one try at a report ended. */
enum Outcome {
  DONE,
  /** Cancelled or deleted. */
  CANCELLED,
  /** Begun again by another node, which took this one for dead. */
  TAKEN_OVER,
  /** Queued again, because this node is stopping. */
  HANDED_BACK,
  /** Short of memory, and to be tried once more with the node to itself. */
  CROWDED_OUT,
  BAD_INPUT,
  OUT_OF_TIME,
  OUT_OF_MEMORY,
  KILLED_ITS_NODE,
  FAULT;

  String id() {
    return Choice.idOf(this);
  }

  boolean failed() {
    return switch (this) {
      case DONE, CANCELLED, TAKEN_OVER, HANDED_BACK, CROWDED_OUT -> false;
      case BAD_INPUT, OUT_OF_TIME, OUT_OF_MEMORY, KILLED_ITS_NODE, FAULT -> true;
    };
  }
}
