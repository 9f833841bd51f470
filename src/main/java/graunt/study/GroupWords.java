package graunt.study;

import graunt.data.Area;
import graunt.data.Grouping;
import graunt.data.Mortality;
import graunt.report.Report;
import graunt.report.Rewording;
import graunt.report.Words;
import graunt.study.form.Choice;
import graunt.study.form.Field;
import graunt.study.form.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Studies speak of areas. Where a data set's are another grouping, this puts its name in their
 * place, in forms, errors and reports alike. The user's own names, quotations and parameters in
 * brackets stay as they are.
 */
final class GroupWords {
  private static final Pattern AREA = Pattern.compile("(?i)\\bareas?\\b");

  private final Grouping grouping;
  private final Pattern pattern;

  GroupWords(List<Source<?>> sources) {
    List<Mortality> grouped =
        sources.stream()
            .map(Source::data)
            .filter(Mortality.class::isInstance)
            .map(Mortality.class::cast)
            .filter(data -> !data.grouping().equals(Grouping.AREA))
            .toList();
    grouping = grouped.isEmpty() ? Grouping.AREA : grouped.get(0).grouping();
    String own =
        Stream.concat(
                sources.stream().map(Source::name),
                grouped.stream().flatMap(data -> data.areas().stream()).map(Area::name))
            .filter(name -> AREA.matcher(name).find() && !AREA.matcher(name).matches())
            .sorted(Comparator.comparing(String::length).reversed())
            .map(name -> Pattern.quote(name) + "|")
            .collect(Collectors.joining());
    pattern =
        Pattern.compile(
            own + "\"[^\"]*\"|“[^”]*”|\\(areas?\\)|\\b(?:([Aa]n) )?([Aa]rea)(s'|s|'s)?(?![\\w-])");
  }

  String of(String text) {
    return grouping.equals(Grouping.AREA)
        ? text
        : pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(word(found)));
  }

  private String word(MatchResult found) {
    if (found.group(2) == null) {
      return found.group();
    }
    String ending = Objects.requireNonNullElse(found.group(3), "");
    String word =
        ending.startsWith("s") ? grouping.plural() + ending.substring(1) : grouping.noun() + ending;
    String article =
        found.group(1) == null
            ? ""
            : found.group(1).substring(0, word.matches("(?i)[aeio].*") ? 2 : 1) + " ";
    return article + (found.group(2).startsWith("A") ? Words.capitalised(word) : word);
  }

  Field of(Field field) {
    Field.Control control =
        field.control() instanceof Field.Options options
            ? new Field.Options(
                options.choices().stream().map(this::of).toList(),
                options.many(),
                options.optional())
            : field.control();
    return new Field(
        field.name(),
        of(field.label()),
        of(field.help()),
        field.group(),
        field.advanced(),
        field.followsData(),
        control,
        field.value());
  }

  private Choice<?> of(Choice<?> choice) {
    return new Choice<>(choice.id(), of(choice.label()), of(choice.help()), choice.value());
  }

  Report of(Report report) {
    return grouping.equals(Grouping.AREA) ? report : new Rewording(this::of).of(report);
  }
}
