package dev.khrogen.shipped.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.model.Registry;
import dev.khrogen.model.Version;
import dev.khrogen.model.texture.TextureRule;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Models;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the shipped classes as the generator does, on the model and with nothing generated. */
class ShippedValidatorTest {
  private static final Registry BUNDLED = Models.of();

  @Test
  void itAgreesWithChromium() {
    Map<String, TextureValidator> validators =
        Map.of(
            "webgl1", TextureTables.validator(BUNDLED, Version.parse("1")),
            "webgl2", TextureTables.validator(BUNDLED, Version.parse("2")));
    assertThat(Expected.rows("chromium-uploads.tsv.gz"))
        .filteredOn(row -> row.get("call").equals("image2D"))
        .hasSizeGreaterThan(1000)
        .allSatisfy(
            row ->
                assertThat(
                        validators
                            .get(row.get("context"))
                            .explainTexImage2D(
                                Integer.decode(row.get("value")),
                                Integer.parseInt(row.get("level")),
                                Integer.parseInt(row.get("width")),
                                Integer.parseInt(row.get("height")),
                                Long.parseLong(row.get("byteLength")))
                            .replaceAll(":.*", ""))
                    .isEqualTo(row.get("error").replace("NO_ERROR", "")));
  }

  @Test
  void aFormatThatIsNotEnabledIsNamed() {
    assertThat(
            TextureTables.validator(BUNDLED, Optional.empty())
                .withExtensions()
                .explainTexImage2D(0x8D64, 0, 4, 4, 8))
        .contains("COMPRESSED_RGB_ETC1_WEBGL needs the extension WEBGL_compressed_texture_etc1");
  }

  @Test
  void everyKindOfRuleHasItsCheck() {
    assertThat(Stream.of(TextureCheck.values()).map(Enum::name))
        .containsAll(Stream.of(TextureRule.Kind.values()).map(Enum::name).toList());
  }
}
