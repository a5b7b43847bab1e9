package dev.khrogen.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.registry.BundledFile;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CatalogTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3 | <extension name='A_b' status='draft'/>                                                    | 1 | use a newer khrogen
          1 | <extension name='A_b' status='final'/>                                                    | 2 | not valid by khrogen.xsd
          1 | <extension name='A_b' status='draft' number='eight'/>                                     | 2 | must be a whole number
          1 | <extension name='../b' status='draft'/>                                                   | 2 | not valid by khrogen.xsd
          1 | <extension name='A_b' status='draft'><revision date='2020-02-30'/></extension>            | 2 | not valid by khrogen.xsd
          1 | <extension name='A_b' status='draft'><constant name='C' type='long' value='x'/></extension> | 2 | 'x' is no value
          1 | <extension name='A_b' status='draft'><function name='f'/></extension>                     | 2 | give either a type
          """)
  void aBadCatalogIsRefusedAtItsLine(int version, String content, int line, String message) {
    Path catalog =
        Fixtures.write(
            scratch.resolve("c.xml"),
            "<catalog version='" + version + "'>\n" + content + "\n</catalog>");
    assertThat(
            Run.generate(scratch.resolve("out"), "--registry", catalog, "--keep-going")
                .exits(1)
                .err())
        .startsWith(catalog + ":" + line + ":")
        .contains(message);
  }

  @Test
  void onlyACatalogIsOverwritten() {
    Path notes = Fixtures.write(scratch.resolve("notes.xml"), "<notes/>");
    assertThat(Run.khrogen("catalog", "--output", notes).exits(1).err())
        .contains("not overwritten");
    assertThat(notes).hasContent("<notes/>");
  }

  @Test
  void aFailedRunKeepsTheOldCatalog() {
    Path catalog = Fixtures.write(scratch.resolve("c.xml"), "<catalog version='1'/>");
    Run.khrogen(
            "catalog",
            "--output",
            catalog,
            "--registry",
            Fixtures.extension(scratch, "ACME_x", "nonsense", ""))
        .exits(1);
    assertThat(catalog).hasContent("<catalog version='1'/>");
  }

  @ParameterizedTest
  @EnumSource(names = {"ERRATA", "TOKENS"})
  void theBundledErrataAreValidAndNameOnlyWhatExists(BundledFile file) {
    Path copy = Fixtures.write(scratch.resolve("copy.xml"), file.bytes());
    assertThat(
            Run.khrogen("show", "MIN_EXT", "--registry", copy, "--status", "all").isClean().out())
        .contains("blendEquation");
  }
}
