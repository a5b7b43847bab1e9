package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.TypeLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Places the members of one struct or union, as the C compilers of 64-bit systems do. */
final class StructLayout {
  private static final int MAX_BYTES = 1 << 26;

  private final TypeLookup types;
  private final boolean union;
  private final List<Definition.Member> members = new ArrayList<>();
  private long end;
  private int alignment = 1;

  /**
   * The bits that are taken of the integer that the last member lies in; 0 after a whole member.
   */
  private int taken;

  StructLayout(TypeLookup types, boolean union) {
    this.types = types;
    this.union = union;
  }

  /** Adds a member, whose size must be known. */
  void place(Declaration declared, Optional<String> fixed) throws InputException {
    CType type = declared.type();
    int bits = declared.bits();
    boolean inInteger =
        types.primitive(type).filter(unit -> unit.bytes() == Integer.BYTES).isPresent();
    if (bits > 0 && (!inInteger || bits > Integer.SIZE)) {
      throw new InputException(
          declared.location(),
          "the bit field " + declared.name() + " must lie in an integer of 32 bits");
    }
    boolean shares = bits > 0 && !union && taken > 0 && taken + bits <= Integer.SIZE;
    long free = union ? 0 : aligned(end, types.alignment(type));
    long offset = shares ? end - Integer.BYTES : free;
    int shift = shares ? taken : 0;
    members.add(new Definition.Member(declared, (int) offset, shift, fixed));
    taken = shift + bits;
    end = Math.max(end, offset + types.size(type));
    alignment = Math.max(alignment, types.alignment(type));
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

  /** Gives the last member a second name, as a union without a name does. */
  void overlay(Declaration declared) throws InputException {
    Definition.Member last = members.get(members.size() - 1);
    CType first = last.declared().type();
    if (declared.bits() > 0
        || types.size(declared.type()) > types.size(first)
        || types.alignment(declared.type()) > types.alignment(first)) {
      throw new InputException(
          declared.location(), declared.name() + " must fit into the first member of its union");
    }
    members.add(new Definition.Member(declared, last.offset(), 0, Optional.empty()));
  }

  Definition.Struct finish(String name, List<String> extended) {
    return new Definition.Struct(
        name, union, members, extended, Optional.empty(), (int) aligned(end, alignment), alignment);
  }

  private static long aligned(long offset, int to) {
    return (offset + to - 1) / to * to;
  }
}
