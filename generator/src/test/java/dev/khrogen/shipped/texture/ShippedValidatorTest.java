package dev.khrogen.shipped.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.model.Registry;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.texture.CallOrder;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.TextureRule;
import dev.khrogen.released.Released;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Models;
import dev.khrogen.testing.RandomUploads;
import dev.khrogen.testing.Upload;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the shipped classes as the generator does, on the model and with nothing generated. */
class ShippedValidatorTest {
  private static final Registry BUNDLED = Models.of();

  private static TextureValidator validator(Registry registry, String context) {
    return TextureTables.validator(
        RuleTable.of(registry, Version.parse(context.substring("webgl".length())).orElseThrow()));
  }

  private static Map<String, TextureValidator> validators(
      Registry registry, UnaryOperator<TextureValidator> narrow) {
    return Map.of(
        "webgl1",
        narrow.apply(validator(registry, "webgl1")),
        "webgl2",
        narrow.apply(validator(registry, "webgl2")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"firefox-uploads", "webkit-uploads", "webkit-storage"})
  void itAgreesWithTheRecordings(String file) {
    WebGLBrowser browser =
        WebGLBrowser.valueOf(file.replaceFirst("-.*", "").toUpperCase(Locale.ROOT));
    assertAgrees(validators(BUNDLED, all -> all.withBrowsers(browser)), file);
  }

  @Test
  void aCatalogAndErrataOfVersion1GiveTheAnswersOfTheirTime(@TempDir Path scratch) {
    Path stored = Released.FOLDER.resolve("stored");
    Registry old =
        Models.of(
            Fixtures.write(
                scratch.resolve("catalog.xml"), Released.text(stored.resolve("catalog-1.xml.gz"))),
            stored.resolve("errata-1.xml"));
    assertAgrees(validators(old, all -> all), "chromium-uploads");
    assertAgrees(validators(old, all -> all.withBrowsers(WebGLBrowser.FIREFOX)), "firefox-uploads");
  }

  private static void assertAgrees(Map<String, TextureValidator> validators, String file) {
    assertThat(Expected.rows(file + ".tsv.gz"))
        .isNotEmpty()
        .filteredOn(
            row ->
                !Upload.of(row).gives(validators.get(Upload.of(row).validator()), row.get("error")))
        .isEmpty();
  }

  /** An explanation always asks the checkers, so it shows if the shortcut errs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<drop kind='byte-length'/>",
        "<drop kind='shifted-multiple'/>",
        "<rule kind='shifted-multiple' x='4' y='4' error='INVALID_ENUM'/>",
        "<rule kind='shifted-multiple' x='8' y='3' error='INVALID_VALUE'/>",
        "<rule kind='shifted-multiple' x='8' y='0' error='INVALID_VALUE'/><rule"
            + " kind='multiple-or-level' x='8' y='8' error='INVALID_ENUM'/>",
        "<rule kind='offset-multiple' x='8' y='8' error='INVALID_VALUE'/><rule kind='mip-not-empty'"
            + " error='INVALID_ENUM'/>",
        "<rule kind='no-array' error='INVALID_VALUE'/><rule kind='no-sub-image'"
            + " error='INVALID_ENUM'/>",
        "<rule kind='base-multiple' x='8' y='8' error='INVALID_VALUE'/>"
      })
  void checksAndExplanationsAgreeUnderAnyErratum(String rules, @TempDir Path scratch) {
    Path errata =
        Fixtures.write(
            scratch.resolve("mine.xml"),
            "<errata version='2'><erratum id='mine' browsers='webkit'><reason/>"
                + rules
                + "</erratum></errata>");
    Map<String, TextureValidator> validators =
        validators(Models.of(errata), all -> all.withLimits(32, 8, 2, 16).portable());
    assertThat(
            Stream.generate(new RandomUploads(rules.length())::next)
                .limit(10_000)
                .flatMap(one -> one.steps().stream()))
        .allMatch(
            call ->
                call.check(validators.get(call.validator()))
                    == Upload.CODES.getOrDefault(
                        call.explain(validators.get(call.validator())).replaceFirst(":.*", ""), 0));
  }

  @Test
  void threadsThatShareAValidatorGetTheirOwnAnswers() {
    Map<String, TextureValidator> validators = validators(BUNDLED, TextureValidator::portable);
    List<Upload> calls =
        Stream.generate(new RandomUploads(1)::next)
            .limit(10_000)
            .flatMap(one -> one.steps().stream())
            .toList();
    Function<Upload, String> answer =
        call ->
            call.check(validators.get(call.validator()))
                + call.explain(validators.get(call.validator()));
    assertThat(calls.parallelStream().map(answer).toList())
        .isEqualTo(calls.stream().map(answer).toList());
  }

  @Test
  void subImagesAreAlignedExactlyAtEverySide() {
    TextureValidator validator = validator(BUNDLED, "webgl2").withLimits(1 << 18, 1, 1);
    assertThat(
            IntStream.range(0, 140_000)
                .filter(x -> validator.texSubImage2D(0x93BC, 0, x, 0, 12, 10, x + 12, 10, 16) == 0)
                .toArray())
        .isEqualTo(IntStream.range(0, 140_000).filter(x -> x % 12 == 0).toArray());
  }

  @Test
  void theModelAndTheShippedClassesHaveTheSameNames() {
    assertThat(names(TextureCheck.values()).skip(1))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(names(TextureRule.Kind.values()), names(CallOrder.CoreCheck.values()))
                .toList());
    assertThat(names(TextureCall.values()))
        .containsExactlyElementsOf(names(CallOrder.Call.values()).toList());
    assertThat(names(WebGLBrowser.values()))
        .containsExactlyElementsOf(names(Engine.values()).toList());
  }

  private static Stream<String> names(Enum<?>[] constants) {
    return Stream.of(constants).map(Enum::name);
  }
}
