package graunt.web.pages.dataset;

import graunt.data.Lives;
import graunt.report.Facts;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a data set of lives holds, without any member's record. */
final class LivesPreview {
  private LivesPreview() {}

  static Section of(Lives lives) {
    List<Facts.Fact> facts = new ArrayList<>();
    facts.add(
        new Facts.Fact(
            "Members", Numbers.decimals(lives.people(), 0), Words.count(lives.size(), "record")));
    if (lives.has(Lives.Field.DIED)) {
      facts.add(
          new Facts.Fact(
              "Deaths",
              Numbers.decimals(
                  (double) IntStream.range(0, lives.size()).filter(lives::died).count(), 0),
              ""));
    }
    return Section.of("preview", "")
        .add(new Facts(true, facts))
        .note(
            "Lives are personal data. No report or bundle holds a record, and the data set cannot be published. You can delete it with its files, and its reports stay readable.")
        .build();
  }
}
