package dev.khrogen.read.idl;

import dev.khrogen.diagnostic.Location;

/** A word, number, string or punctuation mark of Web IDL. */
record IdlToken(Kind kind, String text, Location location) {
  enum Kind {
    WORD,
    NUMBER,
    STRING,
    MARK,
    END
  }

  boolean is(String expected) {
    return text.equals(expected);
  }

  String describe() {
    return kind == Kind.END ? "the end of the IDL" : "'" + text + "'";
  }
}
