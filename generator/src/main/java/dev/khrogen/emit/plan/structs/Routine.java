package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.Expression;
import java.util.List;

/** The methods of shipped classes, and of the JDK, that commands call. */
enum Routine {
  OPEN("Scratch.open"),
  COPY("scratch.in"),
  COPY_BACK("scratch.out"),
  ROOM("scratch.room"),
  STRUCT("scratch.structs.one"),
  STRUCTS("scratch.structs.list"),
  VIEW("Pointers.view"),
  LENGTH("Pointers.length"),
  COUNT_IN("Pointers.count"),
  NATURAL("Pointers.natural"),
  QUERY_BYTES("Pointers.queryBytes"),
  MAPPABLE("Allocations.check"),
  QUOTIENT("Pointers.quotient"),
  SPAN("Pointers.span"),
  REQUIRED("Pointers.required"),
  WRITABLE("Pointers.writable"),
  AS_LONG("Pointers.asLong"),
  AT_LEAST("Pointers.atLeast"),
  HOLDS("Pointers.holds"),
  UNITS("Sizes.count"),
  NEED("Sizes.need"),
  ADDRESS("Linkage.address"),
  TO_INT("Math.toIntExact"),
  MAX("Math.max"),
  CHECK("check"),
  OWN("this.table.own"),
  OWN_OR_NONE("this.table.ownOrNone"),
  KEY("this.table.key"),
  DEFER("Deferred.start"),
  END_IF("Deferred.endIf"),
  END("Deferred.end"),
  ALLOCATED("this.table.allocated"),
  FREED("Allocations.remove"),
  MAPPED("Allocations.mapped");

  private final String method;

  Routine(String method) {
    this.method = method;
  }

  Expression.Invoke of(Expression... arguments) {
    return new Expression.Invoke(
        method, method.startsWith("scratch."), List.of(arguments), List.of());
  }
}
