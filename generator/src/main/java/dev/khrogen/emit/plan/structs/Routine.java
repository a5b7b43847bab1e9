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
  NEED("Pointers.need"),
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
  MAPPED("Allocations.mapped"),
  BY_VALUE("scratch.structs.value"),
  ONE("Slot.of"),
  TEXTS("scratch.texts"),
  PAIRS("scratch.pairs"),
  BLOBS("scratch.blobs"),
  ADDRESSES("scratch.addresses"),
  LENGTHS("scratch.lengths"),
  TERMINATED("Pointers.terminated"),
  TEXT_AT("Pointers.text"),
  SIZED("Pointers.sized"),
  HANDLE("Pointers.of"),
  CHECK_UNLESS("checkUnless"),
  CHECK_BUILD("checkBuild"),
  LEND("Loan.unless"),
  ADOPT("Loan.ifAny"),
  LENT_TO_READ("loan$.read"),
  LENT_TO_WRITE("loan$.written"),
  LENT_AS_IT_IS("loan$.keep"),
  LOAN_EVENT("loan$.event"),
  ENQUEUED("loan$.enqueued"),
  ADOPTED("loan$.made"),
  RELAY("new Relay"),
  RELAY_ID("relay$.id"),
  RELAYING("relay$.after"),
  REFUSE("Answers.refuse"),
  ACCEPT("Answers.require"),
  AS_STRING("Answers.text"),
  AS_BOOLEAN("Answers.truth"),
  AS_INT("Answers.oneInt"),
  AS_LONG_ANSWER("Answers.oneLong"),
  AS_INTS("Answers.ints"),
  AS_LONGS("Answers.longs"),
  AS_HANDLES("Answers.handles"),
  AS_STRUCT("Answers.struct"),
  AS_STRUCTS("Answers.structs"),
  BINARIES("Answers.binaries");

  /** The functions of the class that a form is in. */
  static final Expression TABLE = new Expression.Given("this.table");

  private final String method;

  Routine(String method) {
    this.method = method;
  }

  Expression.Invoke of(Expression... arguments) {
    return new Expression.Invoke(
        method, method.startsWith("scratch.") || this == LOAN_EVENT, List.of(arguments), List.of());
  }
}
