package dev.khrogen.report;

import static java.util.stream.Collectors.joining;

import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Explains the constants, types, functions and features of an API in C. */
public final class CAnswers {
  private final CApi api;
  private final List<Answer> answers = new ArrayList<>();

  private CAnswers(CApi api) {
    this.api = api;
  }

  /** Returns an answer for each name. */
  public static List<Answer> of(CApi api) {
    CAnswers all = new CAnswers(api);
    api.features().forEach(all::add);
    return all.answers;
  }

  /** Says where a member lies. */
  static String place(Definition.Member member, Types types) {
    int bits = member.declared().bits();
    long bytes = types.size(member.declared().type());
    String size = bytes + (bytes == 1 ? " byte" : " bytes");
    return bits > 0
        ? "bits "
            + member.shift()
            + " to "
            + (member.shift() + bits - 1)
            + " at offset "
            + member.offset()
        : size + " at offset " + member.offset();
  }

  private void add(Feature feature) {
    String origin = Answer.origin(feature, feature.statedStatus());
    String from = Answer.line("from", origin);
    for (Value value : feature.values()) {
      answers.add(
          new Answer(value.name(), value.token(), () -> Answer.head(value) + from + uses(value)));
    }
    for (String name : feature.declared().types()) {
      Definition type = api.types().definition(name);
      if (!(type instanceof Definition.Scalar || type instanceof Definition.Opaque)) {
        answers.add(Answer.of(name, () -> declaration(type) + from));
      }
    }
    feature
        .commands()
        .forEach(
            command -> answers.add(Answer.of(command.name(), () -> command.declaration() + from)));
    answers.add(
        Answer.of(
            feature.name(),
            () ->
                origin
                    + Answer.line("constants", feature.values().stream().map(Value::name))
                    + Answer.line("functions", feature.commands().stream().map(Command::name))));
  }

  private String declaration(Definition type) {
    if (type instanceof Definition.Alias alias) {
      return alias.declaration() + "\n" + declaration(api.types().definition(alias.target()));
    }
    if (type instanceof Definition.Enumeration) {
      return api.values().values().stream()
          .filter(value -> value.enumeration().equals(Optional.of(type.name())))
          .map(value -> "  " + value.name() + " = " + value.value().spelling() + ",\n")
          .collect(joining("", "enum " + type.name() + " {\n", "};"));
    }
    if (!(type instanceof Definition.Struct struct)) {
      return type.declaration();
    }
    return struct.members().stream()
        .map(
            member ->
                "  " + member.declared().spelling() + ";  // " + place(member, api.types()) + "\n")
        .collect(
            joining(
                "",
                struct.keyword() + " " + struct.name() + " {\n",
                "};  // " + struct.size() + " bytes"));
  }

  private String uses(Value value) {
    Stream<String> stated =
        api.features().stream()
            .flatMap(feature -> feature.behavior().tokenUses().stream())
            .filter(use -> use.accepts(value.name()))
            .map(TokenUse::slot);
    List<String> grouped = new ArrayList<>();
    for (Command command : api.commands()) {
      for (Declaration parameter : command.parameters()) {
        if (parameter
            .usage()
            .group()
            .map(api.groups()::get)
            .orElse(List.of())
            .contains(value.name())) {
          grouped.add(command.name() + "(" + parameter.name() + ")");
        }
      }
    }
    return Answer.line("of", value.enumeration().stream())
        + Answer.line("accepted by", Stream.concat(stated, grouped.stream()));
  }
}
