package dev.khrogen.report.texture;

import dev.khrogen.model.FormatTable;
import dev.khrogen.model.asset.Encoding;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.FormatFact;
import dev.khrogen.model.texture.PixelFormat;
import dev.khrogen.shipped.texture.FormatSupport;
import dev.khrogen.shipped.texture.FormatTables;
import dev.khrogen.shipped.texture.FormatUse;
import dev.khrogen.shipped.texture.WebGLBrowser;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says how WebGL takes the pixels of an uncompressed file. */
final class PixelJudge {
  private static final int HALF_FLOAT = 0x140B;
  private static final int HALF_FLOAT_OES = 0x8D61;
  private static final int DEPTH_COMPONENT = 0x1902;

  /** WebGL 1's name of each format in sRGB. Those with one and two channels have none. */
  private static final Map<Integer, Integer> SRGB =
      Map.of(0x8C40, 0x8C40, 0x8C41, 0x8C40, 0x8C42, 0x8C42, 0x8C43, 0x8C42, 0x8FBD, 0, 0x8FBE, 0);

  private final FormatTable table;
  private final FormatSupport support;
  private final FormatSupport promised;

  PixelJudge(FormatTable table, Set<Engine> browsers) {
    this.table = table;
    support =
        FormatTables.support(table)
            .withBrowsers(FormatTables.browsers(browsers).toArray(WebGLBrowser[]::new));
    promised = support.promisedOnly();
  }

  /** Returns the encoding with what its upload needs, and adds what is worth a warning. */
  Encoding.Uncompressed judge(
      Encoding.Uncompressed stored, String storedFormat, List<Finding> findings) {
    for (PixelFormat format : stored.pixels().map(this::candidates).orElse(List.of())) {
      // What one driver happens to take is nothing to ship a file on.
      List<List<String>> ways =
          FormatTables.missing(promised, FormatUse.UPLOAD, FormatFact.Call.TEXTURE, format);
      if (!ways.isEmpty()) {
        String filter =
            support
                .withExtensions(ways.get(0))
                .explainTexture(
                    FormatUse.FILTER, format.internal(), format.format(), format.type());
        if (!filter.isEmpty()) {
          findings.add(
              Finding.warning(filter + "; without that, a linear filter gives a black texture"));
        }
        return new Encoding.Uncompressed(
            stored.bits(), Optional.of(format), ways.get(0).stream().findFirst());
      }
    }
    String name =
        stored
            .pixels()
            .map(format -> table.names().get(format.internal()))
            .map(known -> " (" + known + ")")
            .orElse("");
    findings.add(
        Finding.warning(
            "WebGL "
                + table.version().major()
                + " has no format for the pixels of "
                + storedFormat
                + name
                + "; a loader has to convert them"));
    return new Encoding.Uncompressed(stored.bits(), Optional.empty(), Optional.empty());
  }

  /**
   * Returns the ways to pass some pixels, the most faithful first. KTX may have any of GL's names.
   */
  private List<PixelFormat> candidates(PixelFormat stored) {
    boolean first = table.version().major() == 1;
    int half = first ? HALF_FLOAT_OES : HALF_FLOAT;
    int type =
        stored.type() == HALF_FLOAT || stored.type() == HALF_FLOAT_OES ? half : stored.type();
    int unsized = SRGB.getOrDefault(stored.internal(), stored.format());
    if (first) {
      // WebGL 1 takes no data for a depth texture.
      return unsized == DEPTH_COMPONENT || channelsDiffer(unsized, stored.format())
          ? List.of()
          : List.of(new PixelFormat(unsized, unsized, type));
    }
    Stream<PixelFormat> sized =
        table.rules().stream()
            .map(FormatTable.Rule::format)
            .filter(
                other ->
                    other.format() == stored.format()
                        && other.type() == type
                        && SRGB.containsKey(other.internal())
                            == SRGB.containsKey(stored.internal()))
            .sorted(
                Comparator.comparing(
                    other ->
                        type != half
                            && table
                                .names()
                                .getOrDefault(other.internal(), "")
                                .matches(".*(16F|10F|E5)")));
    return Stream.concat(
            Stream.of(new PixelFormat(stored.internal(), stored.format(), type)), sized)
        .toList();
  }

  /** Returns whether sRGB data has its channels in another order than RGB or RGBA. */
  private static boolean channelsDiffer(int unsized, int format) {
    return unsized != format && format != 0x1907 && format != 0x1908;
  }
}
