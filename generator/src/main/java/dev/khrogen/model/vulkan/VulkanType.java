package dev.khrogen.model.vulkan;

import dev.khrogen.diagnostic.Location;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A type of vk.xml. */
public sealed interface VulkanType {
  /** Returns the name in the registry. */
  String name();

  /** Returns the bytes of a value; 0 if they are unknown. */
  int size();

  /** Returns the alignment of a value. */
  default int alignment() {
    return size();
  }

  /** Returns the types that it mentions. */
  default Stream<String> uses() {
    return Stream.empty();
  }

  /** A number or a bare address. For flags, {@code bits} names the enumeration of their values. */
  record Scalar(String name, Primitive primitive, Optional<String> bits) implements VulkanType {
    @Override
    public int size() {
      return primitive.bytes();
    }

    @Override
    public Stream<String> uses() {
      return bits.stream();
    }
  }

  /** Named values, of which {@code own} are those that no version or extension adds. */
  record Enumeration(String name, boolean flags, Primitive primitive, List<String> own)
      implements VulkanType {
    @Override
    public int size() {
      return primitive.bytes();
    }
  }

  /** An object of the driver. */
  record Handle(String name, boolean dispatchable, Optional<String> parent) implements VulkanType {
    @Override
    public int size() {
      return Long.BYTES;
    }
  }

  /**
   * A member in its place.
   *
   * @param shift of a bit field inside the integer at the offset
   * @param fixed the constant that it must hold
   */
  record Member(Declaration declared, int offset, int shift, Optional<String> fixed) {}

  /** A struct or a union, which may follow those in {@code extended} in a chain. */
  record Struct(
      String name,
      boolean union,
      List<Member> members,
      List<String> extended,
      int size,
      int alignment,
      Location location)
      implements VulkanType {
    @Override
    public Stream<String> uses() {
      return members.stream().map(member -> member.declared.type());
    }
  }

  /** A function pointer. */
  record Callback(String name, Declaration result, List<Declaration> parameters)
      implements VulkanType {
    @Override
    public int size() {
      return Long.BYTES;
    }

    @Override
    public Stream<String> uses() {
      return Stream.concat(Stream.of(result), parameters.stream()).map(Declaration::type);
    }
  }

  /** A type to which one can only point. */
  record Opaque(String name) implements VulkanType {
    @Override
    public int size() {
      return 0;
    }
  }
}
