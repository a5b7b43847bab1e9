package bench;

import dev.khrogen.webgl.CompressedFormat;
import dev.khrogen.webgl.TextureValidator;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The validator against checks that are written by hand for one format, on the same uploads. */
@State(Scope.Thread)
public class ValidatorBenchmark {
  private static final int COUNT = 1024;
  private static final int DXT1 = 0x83F0;
  private static final int ASTC_6X5 = 0x93B3;

  private final TextureValidator validator = TextureValidator.webgl2();
  private final int[] sides = new Random(1).ints(COUNT + 1, 1, 512).map(n -> n * 4).toArray();
  private final int[] formats =
      new Random(2).ints(COUNT, 0, 2).map(n -> n == 0 ? DXT1 : ASTC_6X5).toArray();
  private final long[] dxt1 = new long[COUNT];
  private final long[] astc = new long[COUNT];
  private final long[] mixed = new long[COUNT];

  @Setup
  public void valid() {
    for (int i = 0; i < COUNT; i++) {
      dxt1[i] = CompressedFormat.COMPRESSED_RGB_S3TC_DXT1_EXT.byteLength(sides[i], sides[i + 1]);
      astc[i] = CompressedFormat.COMPRESSED_RGBA_ASTC_6x5_KHR.byteLength(sides[i], sides[i + 1]);
      mixed[i] = formats[i] == DXT1 ? dxt1[i] : astc[i];
    }
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int dxt1Generated() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += validator.texImage2D(DXT1, i & 3, sides[i], sides[i + 1], dxt1[i]);
    }
    return errors;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int dxt1ByHand() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += checkDxt1(i & 3, sides[i], sides[i + 1], dxt1[i]);
    }
    return errors;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int astcGenerated() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += validator.texImage2D(ASTC_6X5, i & 3, sides[i], sides[i + 1], astc[i]);
    }
    return errors;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int astcByHand() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += checkAstc(i & 3, sides[i], sides[i + 1], astc[i]);
    }
    return errors;
  }

  /**
   * With one format, the JIT compiler may look its rules up once for the whole loop. Here it
   * cannot.
   */
  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int mixedGenerated() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += validator.texImage2D(formats[i], i & 3, sides[i], sides[i + 1], mixed[i]);
    }
    return errors;
  }

  private static int checkDxt1(int level, int width, int height, long length) {
    if (outOfRange(level, width, height)) {
      return 0x501;
    }
    if (((width | height) << level & 3) != 0) {
      return 0x502;
    }
    return (width + 3L) / 4 * ((height + 3L) / 4) * 8 == length ? 0 : 0x501;
  }

  private static int checkAstc(int level, int width, int height, long length) {
    return outOfRange(level, width, height) || (width + 5L) / 6 * ((height + 4L) / 5) * 16 != length
        ? 0x501
        : 0;
  }

  private static boolean outOfRange(int level, int width, int height) {
    return (level | width | height) < 0 || level > 16 || Math.max(width, height) > 65536 >> level;
  }
}
