package dev.khrogen.read.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2013/12/9            | [2013-12-09]
          2013-12-09T10:00:00Z | [2013-12-09]
          20131209             | [2013-12-09]
          Dec 9th, 2013        | [2013-12-09]
          9-Dec-13             | [2013-12-09]
          2013 December 9      | [2013-12-09]
          19.12.1999           | [1999-12-19]
          12/19/99             | [1999-12-19]
          03/04/2013           | [2013-03-04, 2013-04-03]
          2013/02/30           | []
          YYYY/MM/DD           | []
          """)
  void readings(String text, String expected) {
    assertThat(Dates.readings(text)).hasToString(expected);
  }
}
