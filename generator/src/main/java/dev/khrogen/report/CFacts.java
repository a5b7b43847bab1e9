package dev.khrogen.report;

import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.TypeLookup;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lists the facts of an API in C. */
public final class CFacts {
  private final Dialect dialect;
  private final Types types;

  /** By the name of a type, those that it had before it was promoted. */
  private final Map<String, List<String>> aliases;

  private CFacts(CApi api) {
    dialect = api.dialect();
    types = api.types();
    aliases =
        types.all(Definition.Alias.class).stream()
            .collect(
                Collectors.groupingBy(
                    Definition.Alias::target,
                    Collectors.mapping(Definition.Alias::name, Collectors.toList())));
  }

  /** Returns those of each version and extension. */
  public static List<Facts> of(CApi api) {
    return api.features().stream().map(new CFacts(api)::of).toList();
  }

  private Facts of(Feature feature) {
    Map<String, Facts.Fact> facts = new LinkedHashMap<>();
    feature.statedStatus().ifPresent(status -> facts.put("status", Facts.Fact.of(status.id())));
    facts.putAll(Facts.ofListing(feature));
    for (Value value : feature.values()) {
      Promises promises = new Promises().type("of", value.type());
      if (!dialect.isRevision(value.name())) {
        promises.add(Facts.text(value));
      }
      facts.put("constant " + value.name(), promises.behind(Facts.text(value)));
    }
    feature
        .commands()
        .forEach(
            command ->
                facts.put(
                    "function " + command.name(),
                    signature(command).behind(command.declaration())));
    feature.declared().types().forEach(name -> addType(name, facts));
    facts.putAll(Facts.ofBehavior(feature.behavior()));
    return new Facts(feature.name(), facts);
  }

  /** An alias has the facts of its target, so that a promoted type loses none. */
  private void addType(String name, Map<String, Facts.Fact> facts) {
    Definition type = types.unaliased(name);
    if (type instanceof Definition.Struct struct) {
      String layout =
          struct.keyword()
              + " of "
              + struct.members().size()
              + " members in "
              + struct.size()
              + " bytes, aligned to "
              + struct.alignment();
      facts.put("type " + name, new Promises().add(layout).behind(layout));
      struct
          .members()
          .forEach(
              member -> facts.put("member " + name + "." + member.declared().name(), of(member)));
    } else if (type instanceof Definition.Callback callback) {
      facts.put("type " + name, signature(callback.signature()).behind(callback.declaration()));
    } else if (type instanceof Definition.Enumeration enumeration) {
      String kind = "enum of " + enumeration.primitive().bytes() + " bytes";
      facts.put("type " + name, new Promises().add(kind).behind(kind));
    } else if (type instanceof Definition.Handle) {
      facts.put("type " + name, new Promises().add("handle").behind("handle"));
    }
  }

  private Facts.Fact of(Definition.Member member) {
    Declaration declared = member.declared();
    String place = CAnswers.place(member, types);
    return new Promises()
        .add(place)
        .type("of", declared.type())
        .behind(declared.spelling() + ", " + place);
  }

  private Promises signature(Command command) {
    Promises promises =
        new Promises()
            .add("parameters: " + command.parameters().size())
            .type("result", command.result());
    for (int i = 0; i < command.parameters().size(); i++) {
      promises.type("parameter " + i, command.parameters().get(i).type());
    }
    return promises;
  }

  /** Collects what a program relies on. */
  private final class Promises {
    private final Set<String> reliedOn = new HashSet<>();
    private final Set<String> offered = new HashSet<>();

    Promises add(String promise) {
      reliedOn.add(promise);
      offered.add(promise);
      return this;
    }

    /** Typedefs, signedness and const do not show in Java, and a type answers to its old names. */
    Promises type(String role, CType declared) {
      StringBuilder lead = new StringBuilder(role).append(' ');
      CType type = types.resolve(declared);
      for (int depth = 0;
          depth < TypeLookup.MAX_TYPEDEFS && !(type instanceof CType.Named);
          depth++) {
        lead.append(type instanceof CType.Array array ? "[" + array.length() + "]" : "*");
        type =
            types.resolve(
                type instanceof CType.Array array
                    ? array.element()
                    : ((CType.Pointer) type).target());
      }
      String name = types.primitive(type).map(CFacts::inJava).orElse(type.baseName());
      aliases.getOrDefault(name, List.of()).forEach(alias -> offered.add(lead + alias));
      return add(lead + name);
    }

    Facts.Fact behind(String text) {
      return new Facts.Fact(text, reliedOn, offered, dialect.hasGlobalNames());
    }
  }

  private static String inJava(Primitive primitive) {
    return primitive.isInteger() || primitive == Primitive.CHAR
        ? primitive.bytes() + " bytes"
        : primitive.name();
  }
}
