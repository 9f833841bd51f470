package graunt.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Dataset;
import graunt.data.Lives;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Upload;
import graunt.testing.Fixtures;
import graunt.testing.SimulatedScheme;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemberFilesTest {
  private static final String TWO =
      """
      sex,birth,entry,exit,died,amount
      male,1940-03-25,2005-01-01,2010-06-30,1,12500.5
      female,1945-12-01,2006-02-13,,0,900
      """;

  private static Imported read(String file, Mapping mapping) {
    return Importer.read(List.of(Upload.of("members.csv", file.getBytes(UTF_8))), mapping);
  }

  private static String tidy(String file) {
    return new String(Tidy.write(read(file, Mapping.NONE).data()), UTF_8);
  }

  private static String notes(String file) {
    return String.join("\n", read(file, Mapping.NONE.with("accept", "loss")).noteTexts());
  }

  private static Question question(String file) {
    return assertThrows(QuestionException.class, () -> read(file, Mapping.NONE)).question();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TWO,
        "Mem ID;M/F;BirthDate;StartOfExposure;EndOfExposure;Position at end;Scheme pension a year;Valued on\nA;M;1940-03-25;2005-01-01;2010-06-30;Died;12 500,50;2012-12-31\nB;F;1945-12-01;2006-02-13;;Alive;900;2012-12-31\n",
        "Member No,Surname,Gender,Date of birth,Date pension started,Date of death,Annual pension (£)\nA1,Aa,M,25/03/1940,01/01/2005,30/06/2010,\"£12,500.50\"\nA2,Bb,F,01/12/1945,13/02/2006,,£900\n",
        "Pensioners at 2012\n\nID,Sex,DOB,Start Date,End Date,Status,Pension\n1,Male,3/25/40,1/1/05,6/30/10,Deceased,\"$12,500.50\"\n2,Female,12/1/45,2/13/06,12/31/9999,Pensioner,$900.00\n,,,,,Total,\"$13,400.50\"\n",
        "Geschlecht;Geburtsdatum;Rentenbeginn;Sterbedatum;Jahresrente\nm;25.03.1940;01.01.2005;30.06.2010;12.500,50 €\nw;01.12.1945;13.02.2006;;900,00 €\n",
        "sex\tbirth_date\tentry_date\texit_date\talive\tamount\n1\t19400325\t20050101\t20100630\tN\t12500.5\n2\t19451201\t20060213\t\tY\t900\n",
        "Sex,DateOfBirth,DateRetired,DoD,Pension p.a.,Spouse DOB\nM,25-Mar-40,01-Jan-05,30-Jun-10,12500.50,01-Jan-44\nF,01-Dec-45,13-Feb-06,n/a,900,\n",
        "Sex,Born,Joined,Died,Amount\nM,14695,38353,40359,12500.5\nF,16772,38761,,900\n"
      })
  void everySpellingGivesTheSameLives(String file) {
    assertEquals(
        TWO, new String(Tidy.write(read(file, Mapping.NONE.with("accept", "loss")).data()), UTF_8));
  }

  @Test
  void simulatedLivesSurviveTheStoreAndTheImporter() {
    for (int seed = 0; seed < 5; seed++) {
      byte[] file = Tidy.write(SimulatedScheme.of(40 + 100 * seed, amount -> 1, seed));
      assertArrayEquals(file, Tidy.write(Tidy.read(file)));
      assertEquals(new String(file, UTF_8), tidy(new String(file, UTF_8)));
    }
    for (String id : List.of("minnesota-cohort", "retirement-home")) {
      assertArrayEquals(
          Tidy.write(Fixtures.example(id)),
          Tidy.write(Fixtures.imported(Fixtures.exampleFile(id))),
          id);
    }
  }

  @Test
  void severalRecordsMakeOnePersonWithOneDeath() {
    assertEquals(
        """
        sex,id,birth,entry,exit,died,amount
        male,1,1940-03-25,2005-01-01,2007-01-01,0,100
        male,1,1940-03-25,2007-01-01,2010-06-30,1,150
        female,2,1945-12-01,2006-02-13,,0,900
        """,
        tidy(
            """
        Member,Sex,DOB,Entry,Date of death,Pension
        X7,M,1940-03-25,2005-01-01,2010-06-30,100
        X8,F,1945-12-01,2006-02-13,,900
        X7,M,1940-03-25,2007-01-01,,50
        X8,F,1945-12-01,2006-02-13,,900
        """));
  }

  @Test
  void whatIsWrongIsListedByLineWithoutAnyId() {
    String notes =
        notes(
            """
        id,sex,birth,entry,exit,died,amount
        Z1,male,1940-03-25,2005-01-01,2004-06-30,1,1
        Z2,male,1850-03-25,2005-01-01,2010-06-30,1,1
        Z3,male,1940-02-30,2005-01-01,2010-06-30,1,1
        Z4,male,1940-01-01,2005-01-01,2010-06-30,1,1
        Z4,male,1940-01-01,2005-01-01,2010-06-30,1,1
        Z5,male,1940-03-25,2005-01-01,,1,1
        """
                + IntStream.range(6, 12)
                    .mapToObj(
                        i -> "Z" + i + ",male," + (1930 + i) + "-01-01,2005-01-01,2010-06-30,0,1\n")
                    .collect(Collectors.joining()));
    for (String flaw :
        List.of(
            "exit before the entry: members.csv, line 2.",
            "above 120: members.csv, line 3.",
            "cannot be read: members.csv, line 4.",
            "duplicate of an earlier one: members.csv, line 6.",
            "death with no date: members.csv, line 7.",
            "7 records in a heap")) {
      assertTrue(notes.contains(flaw), flaw + " in " + notes);
    }
    assertFalse(notes.contains("Z"), notes);
  }

  @Test
  void whatCouldBeMisreadIsAsked() {
    Map<String, String> files =
        Map.of(
            "sex,dob,pension\nM,03/04/1950,100\nF,05/06/1951,200\n",
            "which comes first",
            "sex,dob,pension,status\nM,1950-04-03,100,P\nF,1951-06-05,200,D\n",
            "What does \"D\" mean",
            "sex,dob,pension\n0,1950-04-03,100\n1,1951-06-05,200\n",
            "Which sex",
            "sex;dob;pension\nM;1950-04-03;12.500\nF;1951-06-05;200\n",
            "decimal mark",
            "sex,dob,Pre 97 pension,Post 97 pension\nM,1950-04-03,1,2\nF,1951-06-05,3,4\n",
            "Which column holds the pension",
            "dob,pension,scheme\n1950-04-03,100,a\n1951-06-05,200,a\n",
            "No column gives the sex",
            "sex,dob,pension,D1\nM,1950-04-03,1,2010-01-01\nF,1951-06-05,3,2011-01-01\n",
            "What are the dates");
    files.forEach(
        (file, words) -> {
          Question asked = question(file);
          assertTrue(asked.text().contains(words), asked.text());
          Mapping answer = asked.answers().get(0).mapping();
          if (words.equals("Which sex")) {
            answer =
                assertThrows(
                        QuestionException.class, () -> read(file, asked.answers().get(0).mapping()))
                    .question()
                    .answers()
                    .get(1)
                    .mapping();
          }
          assertEquals(2, ((Lives) read(file, answer).data()).people(), words);
        });
  }

  @Test
  void aFileToBeValuedNeedsLittle() {
    assertEquals("sex,age,amount\nmale,65.5,1200\n", tidy("Sex,Age,Monthly pension\nM,65.5,100\n"));
    assertEquals(
        "sex,birth,died,amount,deferred\nmale,1970-05-20,0,5,1\nfemale,1950-05-20,0,6,0\n",
        tidy("Sex,DOB,Status,Pension\nM,20/05/1970,Deferred,5\nF,20/05/1950,Pensioner,6\n"));
  }

  @Test
  void countsAreNoLives() {
    assertEquals(
        Dataset.Kind.MORTALITY,
        read(
                "year,age,sex,deaths,exposure,amount\n2020,65,male,3,100,5\n2020,66,male,4,100,6\n",
                Mapping.NONE.with("columns", Map.of("amount", "ignore")))
            .data()
            .kind());
  }
}
