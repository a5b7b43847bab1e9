package dev.khrogen.read.texture;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.khrogen.input.Limits;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the JSON of a model says of its images. All else is passed over, so that its size costs no
 * memory.
 */
final class GltfModel {
  private static final Pattern OF_COLORS =
      Pattern.compile("(?i).*(color|emissive|diffuse|specularGlossiness)Texture");
  private static final Set<String> OF_NUMBERS =
      Set.of(
          "normalTexture",
          "occlusionTexture",
          "metallicRoughnessTexture",
          "clearcoatTexture",
          "clearcoatRoughnessTexture",
          "clearcoatNormalTexture",
          "transmissionTexture",
          "thicknessTexture",
          "iridescenceTexture",
          "iridescenceThicknessTexture",
          "anisotropyTexture");

  /** The filters without mipmaps. */
  private static final Set<Long> FLAT = Set.of(9728L, 9729L);

  final List<Image> images = new ArrayList<>();
  final List<View> views = new ArrayList<>();

  /** The URI of each; empty for the binary chunk of a .glb. */
  final List<String> buffers = new ArrayList<>();

  private final List<Texture> textures = new ArrayList<>();
  private final List<Boolean> mipmapped = new ArrayList<>();
  private final Map<Long, Set<BasisRules.Use>> uses = new HashMap<>();
  private final JsonReader json;

  /** An image, with -1 for the buffer view if it has none. */
  record Image(String name, String uri, String mimeType, long view) {}

  /** A part of a buffer. */
  record View(long buffer, long offset, long length) {}

  private record Texture(long basis, long dds, long sampler) {}

  private interface Visit {
    void run(String key) throws IOException;
  }

  /** Reads the JSON. Its errors end with their place. */
  GltfModel(Reader text) throws IOException {
    json = new JsonReader(text);
    json.setStrictness(Strictness.STRICT);
    try {
      object(this::section);
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("more follows its end");
      }
    } catch (IllegalStateException | NumberFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Returns how the textures of KHR_texture_basisu use each of their images. */
  Map<Long, Set<BasisRules.Use>> basisImages() {
    Map<Long, Set<BasisRules.Use>> all = new TreeMap<>();
    for (int i = 0; i < textures.size(); i++) {
      Texture texture = textures.get(i);
      if (texture.basis >= 0) {
        Set<BasisRules.Use> own =
            all.computeIfAbsent(texture.basis, key -> EnumSet.noneOf(BasisRules.Use.class));
        own.addAll(uses.getOrDefault((long) i, Set.of()));
        if (texture.sampler < 0
            || texture.sampler >= mipmapped.size()
            || mipmapped.get((int) texture.sampler)) {
          own.add(BasisRules.Use.WITH_MIPMAPS);
        }
      }
    }
    return all;
  }

  /** Returns the images of MSFT_texture_dds. */
  Set<Long> ddsImages() {
    return textures.stream()
        .map(Texture::dds)
        .filter(image -> image >= 0)
        .collect(Collectors.toSet());
  }

  private void section(String name) throws IOException {
    // In glTF 1 these are objects, and there are no such textures.
    if (!List.of("images", "bufferViews", "buffers", "textures", "samplers", "materials")
            .contains(name)
        || json.peek() == JsonToken.BEGIN_OBJECT) {
      json.skipValue();
      return;
    }
    json.beginArray();
    for (int count = 1; json.hasNext(); count++) {
      if (count > Limits.MODEL_ITEMS) {
        throw new IOException(
            "more "
                + name
                + " than the limit of "
                + Limits.MODEL_ITEMS
                + " at path "
                + json.getPath());
      }
      Map<String, String> fields = new HashMap<>();
      flatten("", fields);
      add(name, fields);
    }
    json.endArray();
  }

  private void add(String section, Map<String, String> fields) throws IOException {
    switch (section) {
      case "images" ->
          images.add(
              new Image(
                  fields.getOrDefault("name", ""),
                  fields.getOrDefault("uri", ""),
                  fields.getOrDefault("mimeType", ""),
                  index(fields, "bufferView", -1)));
      case "bufferViews" ->
          views.add(
              new View(
                  index(fields, "buffer", -1),
                  index(fields, "byteOffset", 0),
                  index(fields, "byteLength", 0)));
      case "buffers" -> buffers.add(fields.getOrDefault("uri", ""));
      case "samplers" -> mipmapped.add(!FLAT.contains(index(fields, "minFilter", 9729)));
      case "textures" ->
          textures.add(
              new Texture(
                  index(fields, "KHR_texture_basisu.source", -1),
                  index(fields, "MSFT_texture_dds.source", -1),
                  index(fields, "sampler", -1)));
      default -> {
        for (String key :
            fields.keySet().stream().filter(one -> one.endsWith("Texture.index")).toList()) {
          String slot = key.substring(0, key.lastIndexOf('.'));
          Set<BasisRules.Use> own =
              uses.computeIfAbsent(
                  index(fields, key, -1), any -> EnumSet.of(BasisRules.Use.IN_MATERIAL));
          if (OF_COLORS.matcher(slot).matches()) {
            own.add(BasisRules.Use.AS_COLORS);
          } else if (OF_NUMBERS.contains(slot)) {
            own.add(BasisRules.Use.AS_NUMBERS);
          }
        }
      }
    }
  }

  /**
   * Collects the strings and numbers of an object. Those of an inner one have its key before
   * theirs.
   */
  private void flatten(String owner, Map<String, String> fields) throws IOException {
    object(
        key -> {
          JsonToken kind = json.peek();
          if (kind == JsonToken.BEGIN_OBJECT && !key.equals("extras")) {
            flatten(key + ".", fields);
          } else if ((kind == JsonToken.STRING || kind == JsonToken.NUMBER)
              && fields.size() < Limits.PARAMETERS * 10) {
            fields.put(owner + key, json.nextString());
          } else {
            json.skipValue();
          }
        });
  }

  private long index(Map<String, String> fields, String key, long absent) throws IOException {
    String text = fields.get(key);
    if (text != null && !text.matches("\\d{1,15}(\\.0+)?")) {
      throw new IOException(
          key + " is no whole number from 0 on at path " + json.getPreviousPath());
    }
    return text == null ? absent : (long) Double.parseDouble(text);
  }

  private void object(Visit member) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      member.run(json.nextName());
    }
    json.endObject();
  }
}
