package dev.khrogen.emit.c;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SourceLayoutTest {
  @Test
  void bracesIndentAndNamesInCodeAreImported() {
    assertThat(
            SourceLayout.file(
                "p",
                """

                     /** No Arena. */
                class A {

                List<String> all = List.of(
                "Map {",
                "\\" Buffer");


                /**
                * Runs.
                */
                @Override
                        void run(MemorySegmentX x) {
                }

                }
                """))
        .isEqualTo(
            """
            package p;

            import java.util.List;

            /** No Arena. */
            class A {
              List<String> all = List.of(
                  "Map {",
                  "\\" Buffer");

              /**
               * Runs.
               */
              @Override
              void run(MemorySegmentX x) {
              }
            }
            """);
  }

  @Test
  void aLongLineBreaksBetweenTheOutermostArgumentsAndElseInAString() {
    String name = "n".repeat(40);
    assertThat(SourceLayout.fragment("f(%s, g(%<s, %<s));\nh(\"%<s %<s %<s\");".formatted(name)))
        .isEqualTo("f(%s,\n    g(%<s, %<s));\nh(\"%<s %<s\"\n    + \" %<s\");\n".formatted(name));
  }

  @Test
  void aLongCommentBecomesABlock() {
    String words = "word ".repeat(18).strip();
    assertThat(SourceLayout.fragment("/** " + words + " and more. */"))
        .isEqualTo("/**\n * " + words + "\n * and more.\n */\n");
  }
}
