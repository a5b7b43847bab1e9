package dev.khrogen.testing;

import java.util.List;
import java.util.Random;

/** Seeded calls of every kind, of which about a quarter are valid and many have several faults. */
public final class RandomUploads {
  /** The value, the block's sides and its bytes. */
  private static final long[][] FORMATS = {
    {0x83F0, 4, 4, 8},
    {0x8C4F, 4, 4, 16},
    {0x8DBB, 4, 4, 8},
    {0x8E8C, 4, 4, 16},
    {0x9274, 4, 4, 8},
    {0x93B3, 6, 5, 16},
    {0x93D0, 4, 4, 16},
    {0x8D64, 4, 4, 8}
  };

  private static final long CUBE_MAP = 0x8513;

  /** The calls on a fresh texture. A sub-image comes after the upload of its level. */
  public record Case(long binding, List<Upload> steps) {}

  private final Random random;

  /** Starts a series. */
  public RandomUploads(long seed) {
    random = new Random(seed);
  }

  /** Returns the next case. */
  public Case next() {
    long[] format = FORMATS[random.nextInt(FORMATS.length)];
    String context = random.nextInt(4) == 0 ? "webgl1" : "webgl2";
    List<String> methods =
        List.of(
            "texImage2D",
            "texSubImage2D",
            "texImage2DFromBuffer",
            "texImage3D",
            "texSubImage3D",
            "texStorage2D",
            "texStorage3D");
    String method = methods.get(random.nextInt(context.equals("webgl1") ? 2 : methods.size()));
    long binding =
        method.endsWith("3D") ? pick(0x8C1A, 0x8C1A, 0x806F) : pick(0x0DE1, 0x0DE1, CUBE_MAP);
    long target =
        binding == CUBE_MAP && !method.contains("Storage") ? 0x8515 + random.nextInt(6) : binding;
    return new Case(
        binding,
        method.contains("Sub")
            ? subImage(context, method, target, format)
            : List.of(whole(context, method, target, format)));
  }

  private Upload whole(String context, String method, long target, long[] format) {
    boolean layered = method.endsWith("3D");
    // Sizes are small or beyond every limit, as one in between would take gigabytes.
    long width = rarely(pick(-4, 40_000), side());
    long height =
        target >> 8 == CUBE_MAP >> 8 && width < 100 && random.nextInt(4) > 0 ? width : side();
    long depth = layered ? rarely(pick(-1, 2049), pick(0, 1, 1, 2, 8)) : 1;
    long level = rarely(pick(-1, 15, 32), random.nextInt(4));
    long length = size(format, width, height, depth) + pick(0, 0, 0, 0, 1, format[3]);
    long t = wrongTarget(method, target);
    long f = rarely(0x1234, format[0]);
    long levels = rarely(pick(-1, 40), pick(0, 1, 1, 1, 2, 3, 4, 5));
    long offset = rarely(-1, pick(0, 1, 16));
    return switch (method) {
      case "texImage2D" -> Upload.of(context, method, t, f, level, width, height, length);
      case "texImage3D" -> Upload.of(context, method, t, f, level, width, height, depth, length);
      case "texStorage2D" -> Upload.of(context, method, t, levels, f, width, height);
      case "texStorage3D" -> Upload.of(context, method, t, levels, f, width, height, depth);
      default ->
          Upload.of(
              context,
              method,
              t,
              f,
              level,
              width,
              height,
              rarely(-1, length),
              offset,
              Math.max(0, offset + length + pick(0, 5, -1)));
    };
  }

  private List<Upload> subImage(String context, String method, long target, long[] format) {
    boolean layered = method.endsWith("3D");
    long level = random.nextInt(3);
    long lw = pick(2, 6, 8, 16, 16, 24);
    long lh = target >> 8 == CUBE_MAP >> 8 ? lw : pick(4, 8, 16, 20);
    long ld = layered ? pick(1, 3) : 1;
    long x = rarely(-format[1], pick(0, 0, 0, format[1], 1));
    long y = pick(0, 0, 0, format[2]);
    long w = rarely(pick(-4, 40_000), pick(format[1], Math.abs(lw - x), lw, lw, 0, 3));
    long h = pick(format[2], Math.abs(lh - y), lh, lh, 0);
    long d = layered ? rarely(-1, pick(0, 1, 2, ld, ld)) : 1;
    long length = size(format, w, h, d) + pick(0, 0, 0, 0, 1);
    long t = wrongTarget(method, target);
    long f = rarely(0x1234, format[0]);
    long l = rarely(pick(-1, 40), level);
    long whole = size(format, lw, lh, ld);
    return layered
        ? List.of(
            Upload.of(context, "texImage3D", target, format[0], level, lw, lh, ld, whole),
            Upload.of(context, method, t, f, l, x, y, pick(0, 0, 1), w, h, d, lw, lh, ld, length))
        : List.of(
            Upload.of(context, "texImage2D", target, format[0], level, lw, lh, whole),
            Upload.of(context, method, t, f, l, x, y, w, h, lw, lh, length));
  }

  private long wrongTarget(String method, long target) {
    if (method.endsWith("3D")) {
      return rarely(0x0DE1, target);
    }
    return rarely(pick(0x8C1A, method.contains("Storage") ? 0x8515 : CUBE_MAP), target);
  }

  private long side() {
    return pick(0, 1, 2, 3, 4, 4, 5, 6, 8, 8, 12, 16, 16);
  }

  private static long size(long[] format, long width, long height, long depth) {
    return Math.floorDiv(-Math.abs(width), format[1])
        * Math.floorDiv(-Math.abs(height), format[2])
        * format[3]
        * Math.abs(depth);
  }

  private long pick(long... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private long rarely(long wrong, long usual) {
    return random.nextInt(20) == 0 ? wrong : usual;
  }
}
