package dev.khrogen.report.texture;

import dev.khrogen.model.FormatTable;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Encoding;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.model.asset.TextureHeader;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.Footprint;
import dev.khrogen.registry.BrowserSupport;
import dev.khrogen.shipped.texture.TextureTables;
import dev.khrogen.shipped.texture.TextureValidator;
import dev.khrogen.shipped.texture.TextureWording;
import dev.khrogen.shipped.texture.WebGLBrowser;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what some browsers make of a texture. */
public final class TextureJudge {
  /** What common devices allow for the sides of a 3D texture and the layers of an array. */
  private static final int MAX_LAYERS = 2048;

  private final boolean webgl2;
  private final int maxSize;
  private final Map<Engine, TextureValidator> validators = new EnumMap<>(Engine.class);
  private final Map<Engine, TextureValidator> withHdr = new EnumMap<>(Engine.class);
  private final PixelJudge pixels;
  private final Map<TextureHeader, Verdict> judged = new HashMap<>();

  /** A header with what its upload needs, and what is wrong with it. */
  private record Verdict(TextureHeader header, List<Finding> findings) {}

  /** Creates a judge for at least one browser. */
  public TextureJudge(RuleTable rules, FormatTable formats, Set<Engine> browsers, int maxSize) {
    pixels = new PixelJudge(formats, browsers);
    webgl2 = rules.isWebGl2();
    this.maxSize = maxSize;
    TextureValidator all =
        TextureTables.validator(rules)
            .withLimits(maxSize, Math.min(maxSize, MAX_LAYERS), MAX_LAYERS);
    for (Engine browser : browsers) {
      TextureValidator one = all.withBrowsers(WebGLBrowser.valueOf(browser.name()));
      validators.put(browser, one);
      withHdr.put(browser, one.withProfiles("hdr"));
    }
  }

  /** Returns the file with the browsers' verdicts added. */
  public TextureFile judge(TextureFile read) {
    Optional<Verdict> verdict =
        read.header().map(header -> judged.computeIfAbsent(header, this::verdict));
    return new TextureFile(
        read.file(),
        verdict.map(Verdict::header),
        Stream.concat(
                read.findings().stream(), verdict.stream().flatMap(one -> one.findings.stream()))
            .toList(),
        read.image());
  }

  private Verdict verdict(TextureHeader stored) {
    List<Finding> findings = findings(stored);
    Dimensions size = stored.size();
    if (!webgl2
        && size.levels() > 1
        && Integer.bitCount(size.width()) + Integer.bitCount(size.height()) > 2
        && findings.stream().noneMatch(Finding::isError)) {
      findings.add(
          Finding.warning(
              "in WebGL 1, mipmaps need sides that are powers of two, but it is "
                  + size.sides()
                  + "; with a mipmap filter, the texture is black"));
    }
    TextureHeader header =
        stored.encoding() instanceof Encoding.Uncompressed plain
            ? new TextureHeader(
                stored.container(),
                stored.storedFormat(),
                pixels.judge(plain, stored.storedFormat(), findings),
                size)
            : stored;
    header.extension().flatMap(this::lacking).ifPresent(findings::add);
    return new Verdict(header, findings);
  }

  private Optional<Finding> lacking(String extension) {
    List<String> products =
        BrowserSupport.of(extension).stream()
            .flatMap(support -> support.lacking().stream())
            .filter(product -> validators.containsKey(engine(product)))
            .map(BrowserSupport.Product::title)
            .toList();
    return Optional.of(products)
        .filter(some -> !some.isEmpty())
        .map(
            some ->
                Finding.warning(
                    extension
                        + " is missing from "
                        + TextureWording.series(some)
                        + "; offer the texture in another format too"));
  }

  private static Engine engine(BrowserSupport.Product product) {
    return switch (product) {
      case CHROME, CHROME_ANDROID -> Engine.CHROMIUM;
      case FIREFOX, FIREFOX_ANDROID -> Engine.FIREFOX;
      case SAFARI, SAFARI_IOS -> Engine.WEBKIT;
    };
  }

  private List<Finding> findings(TextureHeader header) {
    Dimensions size = header.size();
    Encoding encoding = header.encoding();
    List<Finding> findings = new ArrayList<>();
    if (size.levels() > size.fullChain()) {
      findings.add(
          Finding.error(
              "too many levels: "
                  + size.sides()
                  + " has room for "
                  + size.fullChain()
                  + ", but the file has "
                  + size.levels()));
    } else if (size.levels() > 1 && size.levels() < size.fullChain()) {
      findings.add(
          Finding.warning(
              "the mip chain stops after "
                  + size.levels()
                  + " of "
                  + size.fullChain()
                  + " levels; with a mipmap filter, the texture is black"
                  + (webgl2
                      ? " unless it is made by texStorage or TEXTURE_MAX_LEVEL is "
                          + (size.levels() - 1)
                      : "")));
    }
    if (encoding instanceof Encoding.Foreign) {
      findings.add(
          Finding.error(
              "no WebGL extension has the compressed format "
                  + encoding.name()
                  + "; convert the texture to ASTC, BC, ETC or Basis Universal"));
    }
    Optional<String> kind = unknownKind(size);
    kind.map(
            text ->
                encoding instanceof Encoding.Uncompressed
                    ? Finding.warning(text)
                    : Finding.error(everyBrowser() + " it: " + text))
        .ifPresent(findings::add);
    Optional<String> fault = sizeFault(size, encoding);
    if (fault.isPresent()) {
      findings.add(
          Finding.error(
              everyBrowser()
                  + " "
                  + fault.get()
                  + advice(size, encoding).map(text -> "; " + text).orElse("")));
    } else if (kind.isEmpty() && encoding instanceof Encoding.Compressed compressed) {
      findings.addAll(verdicts(size, compressed));
    } else if (kind.isEmpty() && encoding instanceof Encoding.Transcoded transcoded) {
      ruledOut(size, transcoded).ifPresent(findings::add);
    }
    return findings;
  }

  private Optional<String> unknownKind(Dimensions size) {
    if (IntStream.of(size.depth(), size.layers(), size.faces()).filter(count -> count > 1).count()
        > 1) {
      return Optional.of("WebGL has no arrays of cube maps or of 3D textures; split the file");
    }
    return !webgl2 && (size.depth() > 1 || size.layers() > 1)
        ? Optional.of("WebGL 1 has no arrays and no 3D textures; split the file, or use WebGL 2")
        : Optional.empty();
  }

  private int limit(Dimensions size) {
    return size.depth() > 1 ? Math.min(maxSize, MAX_LAYERS) : maxSize;
  }

  /** Returns what is wrong whatever the compressed format. */
  private Optional<String> sizeFault(Dimensions size, Encoding encoding) {
    if (Math.max(size.depth(), Math.max(size.width(), size.height())) > limit(size)) {
      return Optional.of(
          "level 0: its sides may be at most " + limit(size) + ", but it is " + size.sides());
    }
    if (size.layers() > MAX_LAYERS) {
      return Optional.of(
          "level 0: it may have at most " + MAX_LAYERS + " layers, but has " + size.layers());
    }
    if (size.faces() > 1 && size.width() != size.height()) {
      return Optional.of(
          "level 0: the faces of a cube map must be square, but are " + size.sides());
    }
    Dimensions first = size.level(1);
    return !webgl2
            && encoding instanceof Encoding.Uncompressed
            && size.usableLevels() > 1
            && (Integer.bitCount(first.width()) > 1 || Integer.bitCount(first.height()) > 1)
        ? Optional.of(
            "level 1: WebGL 1 needs powers of two above level 0, but it is " + first.sides())
        : Optional.empty();
  }

  private List<Finding> verdicts(Dimensions size, Encoding.Compressed encoding) {
    Map<String, List<Engine>> refusing = new LinkedHashMap<>();
    boolean storageAlone = true;
    for (Engine browser : validators.keySet()) {
      Optional<Uploads.Refusal> refusal = uploads(browser, encoding).refusal(size);
      if (refusal.isPresent()) {
        refusing.computeIfAbsent(refusal.get().describe(), key -> new ArrayList<>()).add(browser);
        storageAlone &= refusal.get().byStorage();
      }
    }
    List<Finding> findings = new ArrayList<>();
    Optional<String> advice = refusing.isEmpty() ? Optional.empty() : advice(size, encoding);
    // Where texStorage takes the format at no size, loaders upload it level by level.
    boolean usable = storageAlone && advice.isEmpty();
    refusing.forEach(
        (reason, browsers) -> {
          String text = refuse(browsers) + " " + reason;
          findings.add(
              usable
                  ? Finding.warning(text + "; upload it level by level")
                  : Finding.error(text + advice.map(resize -> "; " + resize).orElse("")));
        });
    if (encoding.hdr()) {
      findings.add(
          Finding.warning(
              "the data needs the hdr profile of "
                  + encoding.extension()
                  + ", which many devices lack"));
    }
    return findings;
  }

  private Optional<Finding> ruledOut(Dimensions size, Encoding.Transcoded encoding) {
    Map<String, List<String>> byAdvice = new LinkedHashMap<>();
    for (Encoding.Compressed target : encoding.targets()) {
      if (!works(size, target)) {
        advice(size, target)
            .ifPresent(
                advice ->
                    byAdvice.computeIfAbsent(advice, key -> new ArrayList<>()).add(target.name()));
      }
    }
    return byAdvice.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                byAdvice.entrySet().stream()
                    .map(group -> String.join(", ", group.getValue()) + " (" + group.getKey() + ")")
                    .collect(Collectors.joining("; ", "this size rules out transcoding to ", ""))));
  }

  private boolean works(Dimensions size, Encoding encoding) {
    return sizeFault(size, encoding).isEmpty()
        && (!(encoding instanceof Encoding.Compressed compressed)
            || unknownKind(size).isPresent()
            || validators.keySet().stream()
                .allMatch(browser -> uploads(browser, compressed).refusal(size).isEmpty()));
  }

  private Optional<String> advice(Dimensions size, Encoding encoding) {
    Footprint block =
        encoding instanceof Encoding.Compressed compressed
            ? compressed.format().footprint()
            : new Footprint(1, 1, 1, true);
    return new NearestSizes(
            size, limit(size), block.width(), block.height(), other -> works(other, encoding))
        .advice();
  }

  private Uploads uploads(Engine browser, Encoding.Compressed encoding) {
    return new Uploads(
        Objects.requireNonNull((encoding.hdr() ? withHdr : validators).get(browser)),
        webgl2,
        encoding);
  }

  private String everyBrowser() {
    return refuse(List.copyOf(validators.keySet()));
  }

  private static String refuse(List<Engine> browsers) {
    return TextureWording.series(browsers.stream().map(Engine::title).toList())
        + (browsers.size() == 1 ? " refuses" : " refuse");
  }
}
