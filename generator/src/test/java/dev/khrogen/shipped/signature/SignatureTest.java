package dev.khrogen.shipped.signature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SignatureTest {
  private static final Signature QUERY =
      new Signature(
          Signature.Kind.PLAIN,
          List.of(
              new Signature.Parameter("dpy", Signature.Use.DISPLAY, Signature.Kind.PLAIN),
              new Signature.Parameter("pname", Signature.Use.VALUE, Signature.Kind.ENUM),
              new Signature.Parameter("label", Signature.Use.READS, Signature.Kind.PLAIN),
              new Signature.Parameter("user", Signature.Use.KEEPS, Signature.Kind.PLAIN),
              new Signature.Parameter("data", Signature.Use.WRITES, Signature.Kind.INTS)),
          List.of(
              new Signature.Source("glAsk", List.of(List.of("V1"), List.of("A", "B"))),
              new Signature.Source("glAskA", List.of(List.of("A"))),
              new Signature.Source("glAskB", List.of())));

  @Test
  void theTextFollowsTheGrammar() {
    String text = "glAsk dpy@ pname:e label< user! data>:i|V1 A+B|glAskA A|glAskB";
    assertThat(QUERY).hasToString(text).isEqualTo(Signature.parse(text));
    assertThat(Signature.parse("glRun|").sources())
        .containsExactly(new Signature.Source("glRun", List.of()));
    assertThat(Signature.parse("glGetError:e|").result()).isEqualTo(Signature.Kind.ENUM);
  }

  @Test
  void anyChoiceOfPartsComesBack() {
    Random random = new Random(7);
    for (int i = 0; i < 200; i++) {
      List<Signature.Source> sources = new ArrayList<>(QUERY.sources());
      Collections.shuffle(sources, random);
      Signature signature =
          new Signature(
              Signature.Kind.PLAIN,
              QUERY.parameters().stream().filter(one -> random.nextBoolean()).toList(),
              sources.subList(0, 1 + random.nextInt(3)));
      assertThat(Signature.parse(signature.toString())).isEqualTo(signature);
    }
  }
}
