package dev.khrogen.emit.plan.structs;

/** Which pointers a Java form of a command takes off the caller's hands. */
enum Reach {
  /** Arrays that are read and have a count of their own, and a single output. */
  SIMPLE,
  /** All whose size is known. Where this differs, both forms are there. */
  ALL
}
