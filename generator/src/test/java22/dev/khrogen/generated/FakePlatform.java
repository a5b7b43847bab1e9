package dev.khrogen.generated;

import dev.khrogen.cl.OpenCL;
import dev.khrogen.cl.cl_command_queue;
import dev.khrogen.cl.cl_context;
import java.util.Optional;

/** What the tests of OpenCL have in common. */
final class FakePlatform {
  static final cl_context CONTEXT = new cl_context(0x10);
  static final cl_command_queue QUEUE = new cl_command_queue(0x20);

  /** The parameters with which a command that is enqueued ends. */
  static final String EVENTS = ", int waits, void* list[waits], memory event)";

  private FakePlatform() {}

  /** The loader exports no command of an extension. */
  static OpenCL on(FakeDriver driver) {
    return new OpenCL(
        name ->
            Optional.of(driver.find(name))
                .filter(found -> found.address() != 0 && !name.endsWith("ACME")));
  }
}
