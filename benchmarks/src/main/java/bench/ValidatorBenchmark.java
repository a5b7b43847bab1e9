package bench;

import dev.khrogen.webgl.TextureValidator;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The validator against a check that is written by hand for DXT1 alone, on the same uploads. */
@State(Scope.Thread)
public class ValidatorBenchmark {
  private static final int COUNT = 1024;
  private static final int DXT1 = 0x83F0;

  private final TextureValidator validator = TextureValidator.webgl2();
  private final int[] sides = new Random(1).ints(COUNT + 1, 1, 512).map(n -> n * 4).toArray();
  private final long[] lengths = new long[COUNT];

  @Setup
  public void valid() {
    for (int i = 0; i < COUNT; i++) {
      lengths[i] = sides[i] * sides[i + 1] / 2;
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int generated() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += validator.texImage2D(DXT1, i & 3, sides[i], sides[i + 1], lengths[i]);
    }
    return errors;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int byHand() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += check(i & 3, sides[i], sides[i + 1], lengths[i]);
    }
    return errors;
  }

  private static int check(int level, int width, int height, long length) {
    if ((level | width | height) < 0 || level > 16 || Math.max(width, height) > 65536 >> level) {
      return 0x501;
    }
    if (((width | height) << level & 3) != 0) {
      return 0x502;
    }
    return (width + 3L) / 4 * ((height + 3L) / 4) * 8 == length ? 0 : 0x501;
  }
}
