package dev.khrogen.model.c;

import java.util.List;
import java.util.stream.Stream;

/** A type as a declaration spells it. */
public sealed interface CType {

  /** Returns whether a value of this very type cannot be changed. */
  boolean isConst();

  /** Returns the name that is left without stars and brackets. */
  String baseName();

  /** Returns a declaration, such as "const GLchar *const *names". The name may be empty. */
  String declare(String name);

  /** Returns the type alone, such as "const GLchar *const *". */
  default String spelling() {
    return declare("").strip();
  }

  /** Returns the type with pointers in place of arrays, as a parameter has them. */
  default CType decayed() {
    return this;
  }

  /** Returns a type by its name, without const. */
  static CType named(String name) {
    return new Named(name, false);
  }

  /** A reference to a {@link Definition}. */
  record Named(String name, boolean isConst) implements CType {
    /** The type of no value. */
    public static final Named VOID = new Named("void", false);

    @Override
    public String baseName() {
      return name;
    }

    @Override
    public String declare(String declared) {
      return (isConst ? "const " : "") + name + " " + declared;
    }
  }

  /** An address of a value. */
  record Pointer(CType target, boolean isConst) implements CType {
    /** An address of anything. */
    public static final Pointer ANY = new Pointer(Named.VOID, false);

    /** A string constant. */
    public static final Pointer STRING = new Pointer(new Named("char", true), false);

    @Override
    public String baseName() {
      return target.baseName();
    }

    @Override
    public String declare(String name) {
      return target.declare((isConst ? "*const " : "*") + name);
    }
  }

  /**
   * A fixed number of values.
   *
   * @param length 0 where it is not known
   * @param written what stands between the brackets
   */
  record Array(CType element, int length, String written) implements CType {
    @Override
    public boolean isConst() {
      return element.isConst();
    }

    @Override
    public String baseName() {
      return element.baseName();
    }

    @Override
    public String declare(String name) {
      return element.declare(name + "[" + written + "]");
    }

    @Override
    public CType decayed() {
      return new Pointer(element.decayed(), false);
    }

    /** Returns the length of each dimension, the outermost first. */
    public List<Integer> dimensions() {
      return element instanceof Array inner
          ? Stream.concat(Stream.of(length), inner.dimensions().stream()).toList()
          : List.of(length);
    }

    /** Returns the number of elements in all dimensions. */
    public int count() {
      return element instanceof Array inner ? length * inner.count() : length;
    }

    /** Returns the type of an element of the last dimension. */
    public CType innermost() {
      return element instanceof Array inner ? inner.innermost() : element;
    }
  }
}
