package graunt.causes;

import graunt.compute.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which of the data's causes are studied together, and the category of each such group. */
@Internal
public final class CauseGrouping {
  /** As the name of a group: the cause takes no part. */
  public static final String LEAVE_OUT = "leave-out";

  private final CauseList list;
  private final boolean byChapter;
  private final Map<String, String> chosen;
  private final Map<String, CauseCategory> categories;
  private final Map<String, List<String>> members = new LinkedHashMap<>();
  private final List<String> nested = new ArrayList<>();

  /**
   * A cause that the user has not placed goes by ICD-10 or stays on its own, unless it lies inside
   * another cause.
   *
   * @param chosen the user's group for a cause
   * @param categories by cause or by group
   */
  public CauseGrouping(
      CauseList list,
      boolean byChapter,
      Map<String, String> chosen,
      Map<String, CauseCategory> categories) {
    this.list = list;
    this.byChapter = byChapter;
    this.chosen = chosen;
    this.categories = categories;
    for (String cause : list.causes()) {
      if (!chosen.containsKey(cause) && isInsideAnother(cause)) {
        nested.add(cause);
      } else if (!groupOf(cause).equals(LEAVE_OUT)) {
        members.computeIfAbsent(groupOf(cause), group -> new ArrayList<>()).add(cause);
      }
    }
  }

  private boolean isInsideAnother(String cause) {
    return list.container(cause).filter(outer -> !LEAVE_OUT.equals(chosen.get(outer))).isPresent();
  }

  public CauseGrouping withCategories(Map<String, CauseCategory> others) {
    return new CauseGrouping(list, byChapter, chosen, others);
  }

  public CauseList list() {
    return list;
  }

  public String groupOf(String cause) {
    String unplaced =
        byChapter ? list.category(cause).orElse(CauseCategory.OTHER).label() : list.label(cause);
    return chosen.getOrDefault(cause, unplaced);
  }

  /** The groups in alphabetical order; numbered ones keep theirs. */
  public List<String> groups() {
    List<String> groups = new ArrayList<>(members.keySet());
    if (!groups.stream().allMatch(group -> group.matches("\\d+( .*)?"))) {
      Collections.sort(groups);
    }
    return groups;
  }

  public List<String> members(String group) {
    return members.getOrDefault(group, List.of());
  }

  /** The causes that are left out since another holds their deaths. */
  public List<String> nested() {
    return nested;
  }

  /** The causes that the user left out, and whose deaths no other cause holds. */
  public List<String> leftOut() {
    return list.causes().stream()
        .filter(cause -> LEAVE_OUT.equals(chosen.get(cause)) && !isInsideAnother(cause))
        .toList();
  }

  /** The causes that went to "Other" only because ICD-10 could not place them. */
  public List<String> unrecognised() {
    return members(CauseCategory.OTHER.label()).stream()
        .filter(cause -> byChapter && !chosen.containsKey(cause) && list.category(cause).isEmpty())
        .toList();
  }

  /** As given for the group, else the one that its causes share, else what its name says. */
  public CauseCategory category(String group) {
    CauseCategory byName = list.category(group).orElse(CauseCategory.OTHER);
    List<CauseCategory> ofMembers =
        members(group).stream()
            .map(cause -> given(cause).or(() -> list.category(cause)).orElse(byName))
            .distinct()
            .toList();
    return given(group).orElse(ofMembers.size() == 1 ? ofMembers.get(0) : byName);
  }

  /** Whether the group is "other" only for want of anything to go by. */
  public boolean isUncategorised(String group) {
    return !members(group).isEmpty()
        && Stream.concat(Stream.of(group), members(group).stream())
            .allMatch(name -> given(name).isEmpty() && list.category(name).isEmpty());
  }

  private Optional<CauseCategory> given(String name) {
    return Optional.ofNullable(categories.get(name));
  }
}
