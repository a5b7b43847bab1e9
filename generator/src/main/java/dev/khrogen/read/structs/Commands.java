package dev.khrogen.read.structs;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Limits;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Source;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.read.c.CNames;
import dev.khrogen.read.xml.Mixed;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the commands, each alias as a command of its own. */
final class Commands {
  private final Map<String, Markup.Element> elements = new LinkedHashMap<>();

  private final Dialect.Structs dialect;

  Commands(Dialect.Structs dialect, List<RegistryXml> files) {
    this.dialect = dialect;
    files.stream()
        .flatMap(file -> file.commands.stream())
        .flatMap(section -> section.command.stream())
        .map(Mixed::markup)
        .filter(element -> dialect.isAmong(element.attribute("api")))
        .forEach(element -> elements.put(TypeReader.nameOf(element), element));
  }

  boolean isDefined(String name) {
    return elements.containsKey(name);
  }

  /** Returns those of some commands that can be called. */
  Map<String, Command> read(Set<String> wanted, TypeReader types, Diagnostics diagnostics) {
    Map<String, Command> commands = new HashMap<>();
    families(wanted)
        .forEach(
            (root, names) -> {
              try {
                Command command = read(root, types);
                for (String name : types.canPass(command, false) ? names : List.<String>of()) {
                  commands.put(
                      name,
                      new Command(
                          CNames.checked(name, command.location()),
                          command.result(),
                          command.parameters(),
                          command.successCodes(),
                          command.errorCodes(),
                          command.location()));
                }
              } catch (InputException e) {
                diagnostics.error(e);
              }
            });
    return commands;
  }

  /** Returns where each command may be found, given the features that provide each name. */
  Map<String, List<Source>> sources(Map<String, List<Source.Provider>> providers) {
    Map<String, List<Source>> sources = new HashMap<>();
    for (List<String> names : families(providers.keySet()).values()) {
      for (String name : names) {
        sources.put(
            name,
            Stream.concat(Stream.of(name), names.stream())
                .distinct()
                .map(other -> new Source(other, providers.getOrDefault(other, List.of())))
                .toList());
      }
    }
    return sources;
  }

  private Command read(String name, TypeReader types) throws InputException {
    Markup.Element element = requireNonNull(elements.get(name));
    if (element.elements("proto").isEmpty()) {
      throw new InputException(
          element.location(),
          "the command " + name + " has no prototype, and is no alias of one that has");
    }
    CType result = types.declarations.of(element.elements("proto").get(0)).type();
    return new Command(
        name,
        result,
        types.declarations.parameters(name, element, one -> types.parameter(name, one)),
        dialect.has(Dialect.Trait.PLAIN_HEADER)
                && result.equals(CType.named(dialect.results().type()))
            ? List.of(dialect.results().success())
            : RegistryXml.list(element.attribute("successcodes")),
        RegistryXml.list(element.attribute("errorcodes")),
        element.location());
  }

  /** Groups names by the command that has their prototype. */
  private Map<String, List<String>> families(Set<String> names) {
    return elements.keySet().stream()
        .filter(names::contains)
        .collect(Collectors.groupingBy(this::root));
  }

  private String root(String name) {
    String root = name;
    for (int steps = 0; steps < Limits.TYPE_DEPTH; steps++) {
      String alias = requireNonNull(elements.get(root)).attribute("alias");
      if (!elements.containsKey(alias) || alias.isEmpty()) {
        break;
      }
      root = alias;
    }
    return root;
  }
}
