package dev.khrogen.emit.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Browser;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.RandomUploads;
import dev.khrogen.testing.Upload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the validator with running browsers, on calls that the recordings do not have. */
@Tag("conformance")
class LiveBrowsersTest {
  private static final int CASES = 20_000;

  @ParameterizedTest
  @EnumSource
  void agreesOnRandomCalls(Browser browser, @TempDir Path scratch) throws Exception {
    List<RandomUploads.Case> cases =
        Stream.generate(new RandomUploads(2026)::next).limit(CASES).toList();
    List<String> answers =
        browser
            .run(
                scratch,
                "const cases = " + cases.stream().map(LiveBrowsersTest::literal).toList() + ";",
                Fixtures.browserFile("uploads.js"))
            .lines()
            .toList();
    assertThat(answers).hasSize(CASES + 2);
    Compiled code = Compiled.generate(scratch, "--extensions", "*compress*");
    Map<String, Object> validators = new HashMap<>();
    for (String context : List.of("webgl1", "webgl2")) {
      validators.put(
          context,
          code.eval(
              Object.class,
              "return TextureValidator.%s().withBrowsers(WebGLBrowser.%s).withLimits(%s).withExtensions(\"%s\".split(\",\"));"
                  .formatted(context, browser, answers.get(0), answers.get(1))));
    }
    List<String> verdicts = new ArrayList<>();
    List<String> codes = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < CASES; i++) {
      int[] errors = Stream.of(answers.get(i + 2).split(" ")).mapToInt(Integer::parseInt).toArray();
      // A sub-image is compared only where its level exists.
      for (int step = 0; step < errors.length && (step == 0 || errors[0] == 0); step++) {
        Upload upload = cases.get(i).steps().get(step);
        Object validator = validators.get(upload.validator());
        int predicted = upload.check(validator);
        seen.add(upload.method() + errors[step]);
        if (predicted != errors[step]) {
          (predicted == 0 || errors[step] == 0 ? verdicts : codes)
              .add(upload + " gave " + errors[step] + ", not " + upload.explain(validator));
        }
      }
    }
    System.out.println(
        browser
            + ": "
            + verdicts.size()
            + " verdicts and "
            + codes.size()
            + " codes differ "
            + codes.stream().limit(5).toList());
    assertThat(seen).as("each of seven calls with each of four results").hasSize(28);
    assertThat(verdicts.stream().limit(5)).isEmpty();
    assertThat(codes).hasSizeLessThanOrEqualTo(CASES / 1000);
  }

  private static String literal(RandomUploads.Case one) {
    return "['"
        + one.steps().get(0).validator()
        + "',"
        + one.binding()
        + ","
        + one.steps().stream()
            .map(step -> "['" + step.method() + "'," + step.arguments() + "]")
            .toList()
        + "]";
  }
}
