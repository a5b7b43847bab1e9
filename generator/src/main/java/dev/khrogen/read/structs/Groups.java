package dev.khrogen.read.structs;

import dev.khrogen.input.Limits;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.read.c.PlatformTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds the enumerations of a registry that only describes a header. There a constant belongs to a
 * typedef if its block of bits has that name, or if the comment of its require block names it.
 */
final class Groups {
  private static final Pattern TYPEDEF = Pattern.compile("typedef (\\w+) (\\w+) ?;");
  private static final Pattern WORD = Pattern.compile("\\w+");

  private final Map<String, String> typedefs = new HashMap<>();
  private final Map<String, String> byConstant = new HashMap<>();
  private final Map<String, Definition.Enumeration> enumerations = new HashMap<>();

  Groups(Dialect.Structs dialect, List<RegistryXml> files) {
    if (!dialect.has(Dialect.Trait.PLAIN_HEADER)) {
      return;
    }
    RegistryXml.types(files, dialect)
        .map(type -> TYPEDEF.matcher(type.plainText()))
        .filter(typedef -> typedef.matches() && !PlatformTypes.has(typedef.group(2)))
        .forEach(typedef -> typedefs.put(typedef.group(2), typedef.group(1)));
    List<RegistryXml.Block> blocks = files.stream().flatMap(file -> file.enums.stream()).toList();
    // An error is named whichever extension it belongs to.
    List<String> errors =
        blocks.stream()
            .filter(block -> block.name.startsWith("ErrorCodes"))
            .flatMap(block -> block.enums.stream())
            .map(item -> item.name)
            .toList();
    String codes = dialect.results().enumeration();
    errors.forEach(error -> byConstant.put(error, codes));
    enumerations.put(codes, new Definition.Enumeration(codes, false, Primitive.INT32, errors));
    blocks.stream()
        .filter(block -> block.kind.equals("bitmask"))
        .forEach(block -> add(block.name, block));
    files.stream()
        .flatMap(RegistryXml::features)
        .flatMap(feature -> feature.require.stream())
        .forEach(
            block ->
                WORD.matcher(block.heading)
                    .results()
                    .map(MatchResult::group)
                    .filter(typedefs::containsKey)
                    .findFirst()
                    .ifPresent(type -> add(type, block)));
  }

  Map<String, Definition.Enumeration> enumerations() {
    return enumerations;
  }

  /** Returns the enumeration of a constant, or "". */
  String of(String constant) {
    return byConstant.getOrDefault(constant, "");
  }

  private void add(String type, RegistryXml.Block block) {
    String base = type;
    boolean flags = block.kind.equals("bitmask");
    for (int steps = 0; steps < Limits.TYPE_DEPTH && typedefs.containsKey(base); steps++) {
      base = typedefs.get(base);
      flags |= base.endsWith("bitfield");
    }
    Optional<Primitive> integer =
        PlatformTypes.ALL
            .primitive(CType.named(base))
            .filter(one -> one.isInteger() && one.bytes() >= Integer.BYTES);
    if (typedefs.containsKey(type) && integer.isPresent() && !block.enums.isEmpty()) {
      enumerations.putIfAbsent(
          type, new Definition.Enumeration(type, flags, integer.get(), List.of()));
      block.enums.forEach(item -> byConstant.putIfAbsent(item.name, type));
    }
  }
}
