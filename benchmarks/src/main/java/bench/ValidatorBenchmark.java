package bench;

import dev.khrogen.webgl.CompressedFormat;
import dev.khrogen.webgl.TextureValidator;
import dev.khrogen.webgl.WebGLBrowser;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The validator against checks that are written by hand for one format, on the same calls. */
@State(Scope.Thread)
public class ValidatorBenchmark {
  private static final int COUNT = 1024;
  private static final int DXT1 = 0x83F0;
  private static final int ASTC_6X5 = 0x93B3;
  private static final int TEXTURE_2D = 0x0DE1;

  private final int[] sides = new Random(1).ints(COUNT + 1, 2, 512).map(n -> n * 4).toArray();
  private final int[] offsets = new Random(3).ints(COUNT + 1, 0, 512).map(n -> n * 4).toArray();
  private final int[] formats =
      new Random(2).ints(COUNT, 0, 2).map(n -> n == 0 ? DXT1 : ASTC_6X5).toArray();
  private final long[] dxt1 = new long[COUNT];
  private final long[] astc = new long[COUNT];
  private final long[] mixed = new long[COUNT];

  /** The validator for one browser, or for all. */
  @State(Scope.Thread)
  public static class Chosen {
    @Param({"firefox", "portable"})
    public String browsers;

    TextureValidator validator;

    @Setup
    public void choose() {
      validator =
          browsers.equals("portable")
              ? TextureValidator.webgl2().portable()
              : TextureValidator.webgl2().withBrowsers(WebGLBrowser.FIREFOX);
    }
  }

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
  public int dxt1Generated(Chosen chosen) {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += chosen.validator.texImage2D(DXT1, i & 3, sides[i], sides[i + 1], dxt1[i]);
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
  public int astcGenerated(Chosen chosen) {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += chosen.validator.texImage2D(ASTC_6X5, i & 3, sides[i], sides[i + 1], astc[i]);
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

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int subImageGenerated(Chosen chosen) {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors +=
          chosen.validator.texSubImage2D(
              DXT1, i & 3, offsets[i], offsets[i + 1], sides[i], sides[i + 1], 4096, 4096, dxt1[i]);
    }
    return errors;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int subImageByHand() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors +=
          checkDxt1SubImage(
              i & 3, offsets[i], offsets[i + 1], sides[i], sides[i + 1], 4096, 4096, dxt1[i]);
    }
    return errors;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int storageGenerated(Chosen chosen) {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors +=
          chosen.validator.texStorage2D(TEXTURE_2D, 1 + (i & 3), DXT1, sides[i], sides[i + 1]);
    }
    return errors;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int storageByHand() {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += checkDxt1Storage(1 + (i & 3), sides[i], sides[i + 1]);
    }
    return errors;
  }

  /** With one format, the JIT compiler may look its rules up once for the loop. Here it cannot. */
  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int mixedGenerated(Chosen chosen) {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += chosen.validator.texImage2D(formats[i], i & 3, sides[i], sides[i + 1], mixed[i]);
    }
    return errors;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int refusedGenerated(Chosen chosen) {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors += chosen.validator.texImage2D(DXT1, i & 3, sides[i], sides[i + 1], dxt1[i] + 1);
    }
    return errors;
  }

  /** A sub-image that is off the grid of blocks takes the general path. */
  @Benchmark
  @OperationsPerInvocation(COUNT)
  public int misalignedGenerated(Chosen chosen) {
    int errors = 0;
    for (int i = 0; i < COUNT; i++) {
      errors +=
          chosen.validator.texSubImage2D(
              DXT1, i & 3, offsets[i] + 1, 0, sides[i], sides[i + 1], 4096, 4096, dxt1[i]);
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

  private static int checkDxt1SubImage(
      int level,
      int x,
      int y,
      int width,
      int height,
      int levelWidth,
      int levelHeight,
      long length) {
    if (outOfRange(level, width, height)
        || (x | y) < 0
        || width > levelWidth - x
        || height > levelHeight - y) {
      return 0x501;
    }
    if (((x | y) & 3) != 0
        || ((width & 3) != 0 && x + width != levelWidth)
        || ((height & 3) != 0 && y + height != levelHeight)) {
      return 0x502;
    }
    return (width + 3L) / 4 * ((height + 3L) / 4) * 8 == length ? 0 : 0x501;
  }

  private static int checkDxt1Storage(int levels, int width, int height) {
    if (levels < 1 || width < 1 || height < 1 || width > 65536 || height > 65536) {
      return 0x501;
    }
    return ((width | height) & 3) != 0 || levels > 32 - Integer.numberOfLeadingZeros(width | height)
        ? 0x502
        : 0;
  }

  private static boolean outOfRange(int level, int width, int height) {
    return (level | width | height) < 0 || level > 16 || Math.max(width, height) > 65536 >> level;
  }
}
