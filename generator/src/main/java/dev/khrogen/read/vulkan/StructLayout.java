package dev.khrogen.read.vulkan;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Places the members of one struct or union, as the C compilers of 64-bit systems do. */
final class StructLayout {
  private static final int MAX_BYTES = 1 << 26;
  private static final int MAX_MEMBERS = 1000;

  private final Types types;
  private final Values values;
  private final List<VulkanType.Member> members = new ArrayList<>();
  private long end;
  private int alignment = 1;

  /**
   * The size of the integer that the last member lies in, if that is a bit field; and its bits that
   * are taken.
   */
  private int unit;

  private int taken;

  StructLayout(Types types, Values values) {
    this.types = types;
    this.values = values;
  }

  VulkanType read(String name, Markup.Element element) throws InputException {
    boolean union = element.attribute("category").equals("union");
    List<Markup.Element> sources = Declarations.applying(element, "member");
    if (sources.isEmpty() || sources.size() > MAX_MEMBERS) {
      throw new InputException(
          element.location(), name + " must have from 1 to " + MAX_MEMBERS + " members");
    }
    for (Declaration declared : types.declarations.all(element, "member")) {
      Optional<VulkanType> type = types.sized(declared, name);
      if (type.isEmpty()) {
        return new VulkanType.Opaque(name);
      }
      Optional<String> fixed =
          VulkanXml.list(sources.get(members.size()).attribute("values")).stream().findFirst();
      if (fixed.isPresent()
          && !values.isDefined(fixed.get())
          && !values.mentioned.contains(fixed.get())) {
        throw new InputException(
            declared.location(), "the enum " + fixed.get() + " is defined in none of the files");
      }
      place(declared, type.get(), union, fixed);
    }
    List<String> extended =
        VulkanXml.list(element.attribute("structextends")).stream()
            .map(other -> types.aliases.getOrDefault(other, other))
            .distinct()
            .toList();
    return new VulkanType.Struct(
        name,
        union,
        List.copyOf(members),
        extended,
        (int) aligned(end, alignment),
        alignment,
        element.location());
  }

  private void place(Declaration declared, VulkanType type, boolean union, Optional<String> fixed)
      throws InputException {
    int bits = declared.bits();
    if (bits > 0
        && (!declared.isValue()
            || type.size() != Integer.BYTES
            || bits > Integer.SIZE
            || type instanceof VulkanType.Struct)) {
      throw new InputException(
          declared.location(),
          "the bit field " + declared.name() + " must lie in an integer of 32 bits");
    }
    boolean shares = bits > 0 && !union && unit == type.size() && taken + bits <= Integer.SIZE;
    long offset = shares ? end - unit : union ? 0 : aligned(end, type.alignment());
    members.add(new VulkanType.Member(declared, (int) offset, shares ? taken : 0, fixed));
    taken = (shares ? taken : 0) + bits;
    unit = bits > 0 ? type.size() : 0;
    end = Math.max(end, offset + (long) type.size() * declared.elements());
    alignment = Math.max(alignment, type.alignment());
    if (end > MAX_BYTES) {
      throw new InputException(
          declared.location(),
          "with "
              + declared.name()
              + ", the struct is larger than the limit of "
              + (MAX_BYTES >> 20)
              + " MiB");
    }
  }

  private static long aligned(long offset, int to) {
    return (offset + to - 1) / to * to;
  }
}
