package graunt.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportsApiTest {
  private static final String TWO_AGES =
      "year,age,deaths,exposure\n2020,60,10,1000\n2020,61,30,1000\n";

  private final Client client = Client.ANONYMOUS;

  private RequestSpecification with(String name, String text) {
    return client.request().multiPart("file", name, text.getBytes(UTF_8));
  }

  private String add(String text) {
    return with("own.csv", text).post("/api/datasets").then().statusCode(201).extract().path("id");
  }

  private String content(String id) {
    return client.get("/api/datasets/" + id + "/data.csv").asString().strip().replace('\n', ' ');
  }

  private int stored() {
    return client.get("/api/datasets").path("size()");
  }

  @Test
  void severalFilesMakeOnePrivateDataSetThatKeepsThem() {
    String population = "Jahr;Alter;Bevölkerung\n2020;60;500\n";
    String id =
        with("deaths.csv", "year,age,deaths\n2020,60,10\n")
            .multiPart("file", "people.csv", population.getBytes(UTF_8))
            .multiPart("name", "Scheme")
            .post("/api/datasets")
            .then()
            .statusCode(201)
            .body(
                "kind",
                equalTo("mortality"),
                "name",
                equalTo("Scheme"),
                "visibility",
                equalTo("private"))
            .body("notes", hasItem(containsString("Exposure is the population")))
            .extract()
            .path("id");
    assertEquals("year,age,deaths,exposure,population,rate 2020,60,10,500,500,0.02", content(id));
    assertArrayEquals(
        population.getBytes(UTF_8), client.get("/api/datasets/" + id + "/files/2").asByteArray());
  }

  @Test
  void severalFilesAreNamedAfterTheirArea() {
    with("d.csv", "year,age,area,deaths\n2020,60,Fyn,10\n")
        .multiPart("file", "e.csv", "year,age,area,exposure\n2020,60,Fyn,500\n".getBytes(UTF_8))
        .post("/api/datasets")
        .then()
        .body("name", equalTo("Fyn"));
  }

  @Test
  void aFileOfSeveralPartsComesBackWhole() {
    String text = TWO_AGES + "\n".repeat(2 << 20) + "2020,62,50,1000\n";
    assertArrayEquals(
        text.getBytes(UTF_8), client.get("/api/datasets/" + add(text) + "/files/1").asByteArray());
  }

  @Test
  void largeContentComesBackWhole() {
    StringBuilder tidy = new StringBuilder("year,area,deaths\n");
    for (int row = 0; row < 40_000; row++) {
      tidy.append(1800 + row % 400)
          .append(',')
          .append("A".repeat(250))
          .append(100 + row / 400)
          .append(",1\n");
    }
    String path = "/api/datasets/" + add(tidy.toString());
    assertTrue(tidy.toString().equals(client.get(path + "/data.csv").asString()));
    client.get(path).then().body("levels.areas.size()", equalTo(100), "files.size()", equalTo(1));
    client.get(path + "/files/0").then().statusCode(404);
    client.delete(path).then().statusCode(204);
  }

  @Test
  void aQuestionComesWithTheMappingThatSettlesIt() {
    String unclear = "year,age,mortality\n2020,60,0.01\n";
    Response asked = with("own.csv", unclear).post("/api/datasets");
    asked
        .then()
        .statusCode(422)
        .contentType(Problem.MEDIA_TYPE)
        .body("question", containsString("central death rate m"), "answers.size()", equalTo(2));
    String mapping = new JsonObject(asked.asString()).getJsonObject("mapping").encode();
    assertTrue(asked.<String>path("detail").endsWith(mapping));
    for (RequestSpecification answered :
        List.of(
            with("own.csv", unclear).multiPart("mapping", mapping),
            with("own.csv", unclear).multiPart("mapping", mapping, "application/json"),
            with("own.csv", unclear)
                .multiPart("mapping", "mapping.json", mapping.getBytes(UTF_8)))) {
      assertEquals(
          "year,age,rate 2020,60,0.01", content(answered.post("/api/datasets").path("id")));
    }
  }

  @Test
  void aRefusalNamesTheCauseAndSavesNothing() {
    int before = stored();
    with("good.csv", TWO_AGES)
        .multiPart("file", "bad.csv", "year,age,deaths,exposure\n2021,60,-1,9\n".getBytes(UTF_8))
        .post("/api/datasets")
        .then()
        .statusCode(400)
        .body("detail", containsString("bad.csv, line 2"));
    with("own.csv", TWO_AGES)
        .multiPart("mapping", "{\"colums\":{}}")
        .post("/api/datasets")
        .then()
        .statusCode(400)
        .body("errors.mapping", containsString("colums"));
    with("own.csv", TWO_AGES)
        .multiPart("title", "T")
        .post("/api/datasets")
        .then()
        .statusCode(400)
        .body("detail", containsString("title"));
    client
        .request()
        .multiPart("name", "No file")
        .post("/api/datasets")
        .then()
        .statusCode(400)
        .body("errors.file", containsString("no file"));
    with("wide.csv", "year" + ",1".repeat(17_000) + "\n")
        .post("/api/datasets")
        .then()
        .statusCode(413);
    client
        .request()
        .contentType("multipart/form-data; boundary=x")
        .body("cut".getBytes(UTF_8))
        .post("/api/datasets")
        .then()
        .statusCode(400);
    assertEquals(before, stored());
  }

  @Test
  void derivesAndJoins() {
    String id = add(TWO_AGES);
    String path = "/api/datasets/" + id + "/derive";
    assertEquals(
        "year,age,deaths,exposure,rate 2020,60-61,40,2000,0.02",
        content(client.post(path, Map.of("ages", "60-61")).path("id")));
    String later = add(TWO_AGES.replace("2020", "2021"));
    client
        .post(path, Map.of("join", later))
        .then()
        .statusCode(201)
        .body("summary.years", equalTo("2020-2021"));
    client
        .post(path, Map.of("join", id))
        .then()
        .statusCode(400)
        .body("detail", containsString("Both data sets"));
    client.post(path, Map.of("join", "absent")).then().statusCode(400);
    client
        .post(path, Map.of())
        .then()
        .statusCode(400)
        .body("detail", containsString("exactly one"));
    client.post(path, Map.of("causes", Map.of("a", List.of("b")))).then().statusCode(400);
  }

  @Test
  void whatIsDerivedKeepsTheCreditAndTheWarningOfSimulation() {
    String credit = client.get("/api/datasets/simulated-regions").path("credit");
    client
        .post("/api/datasets/simulated-regions/derive", Map.of("ages", "0+"))
        .then()
        .statusCode(201)
        .body(
            "simulated",
            equalTo(true),
            "credit",
            equalTo(credit),
            "visibility",
            equalTo("private"));
  }

  @Test
  void aRecognisedPublisherIsTheCredit() {
    String table = "sex,age,geo\\time\t2019\nF,Y70,DK\t700\n";
    String id = Client.ANONYMOUS.upload("demo_magec.tsv", table.getBytes(UTF_8));
    assertEquals("Eurostat", Client.ANONYMOUS.json("/api/datasets/" + id).path("credit").asText());
  }

  @Test
  void aScaleIsStoredAndShown() {
    String scale = "year,age,sex,improvement\n2020,60,male,-0.01\n2021,60,male,0.02\n";
    String id = Client.ANONYMOUS.upload("scale.csv", scale.getBytes(UTF_8));
    assertEquals("scale", Client.ANONYMOUS.json("/api/datasets/" + id).path("kind").asText());
    assertEquals(scale, Client.ANONYMOUS.get("/api/datasets/" + id + "/data.csv").asString());
    for (String page : List.of("/datasets", "/datasets/" + id, "/datasets/" + id + "/derive")) {
      assertEquals(200, Client.ANONYMOUS.get(page).statusCode(), page);
    }
  }
}
