package dev.khrogen.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A file of registry data in this jar. */
public enum BundledFile {
  /** The facts of every WebGL extension and of both core versions. */
  CATALOG("catalog.xml"),
  /** The ways in which browsers differ from the registry's text. */
  ERRATA("errata.xml"),
  /** Errata on which parameters take which tokens, and what queries return. */
  TOKENS("tokens.xml"),
  /** Errata on what can be done with each uncompressed format. */
  FORMATS("formats.xml"),
  /** The first version of each browser with an extension, which {@link BrowserSupport} reads. */
  BROWSER_SUPPORT("browser-support.tsv"),
  /** A sentence on each function of WebGL's core, which {@link FunctionSummary} reads. */
  WEBGL_FUNCTIONS("webgl-functions.tsv"),
  /** What the native registries cannot say about pointers and sizes. */
  NATIVE_HINTS("native-hints.txt"),
  /** What vk.xml cannot say about sizes and lifetimes. */
  VULKAN_HINTS("vulkan-hints.txt"),
  /** What xr.xml cannot say about events and bytes. */
  OPENXR_HINTS("openxr-hints.txt"),
  /** What cl.xml cannot say about lengths, queries and lifetimes. */
  OPENCL_HINTS("opencl-hints.txt"),
  /** The formats of texture files, with their GL formats. */
  TEXTURE_FORMATS("texture-formats.txt"),
  /** The list of upstream files, which {@link UpstreamFile} reads. */
  LOCK("upstream.lock"),
  /** The XML schema of catalogs and errata. */
  SCHEMA("khrogen.xsd");

  private final String fileName;

  BundledFile(String fileName) {
    this.fileName = fileName;
  }

  /** Returns the name of the file, without a folder. */
  public String fileName() {
    return fileName;
  }

  /** Returns the content of the file, which is text in UTF-8. */
  public byte[] bytes() {
    try (InputStream in = BundledFile.class.getResourceAsStream(fileName)) {
      if (in == null) {
        throw new IllegalStateException(fileName + " is missing from khrogen-registry-xml");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
