package dev.khrogen.emit.c;

import dev.khrogen.emit.java.ShippedClass;
import java.util.List;
import java.util.stream.Stream;

/** What every package for java.lang.foreign has. */
final class Foreign {
  /** The class through which it calls C. */
  static final String DOWNCALLS = "Downcalls";

  static final List<ShippedClass> SHIPPED =
      Stream.concat(
              ShippedClass.of("ffm", "CStrings", "FunctionTable", "Linkage", "Sizes").stream(),
              Stream.of(new ShippedClass("signature", "Signature")))
          .toList();

  private Foreign() {}
}
