package dev.khrogen.family;

import dev.khrogen.catalog.StoredReader;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.model.Api;
import dev.khrogen.model.c.Dialects;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import dev.khrogen.read.structs.StructsReader;
import dev.khrogen.registry.BundledFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The one place that knows every family of APIs. */
public final class Families {
  /** A file, and a run, goes to the first family that claims it. */
  public static final List<Family> ALL =
      List.of(
          new StructFamily(new StructsReader(Dialects.VULKAN, BundledFile.VULKAN_HINTS)),
          new StructFamily(new StructsReader(Dialects.OPENXR, BundledFile.OPENXR_HINTS)),
          new StructFamily(new StructsReader(Dialects.OPENCL, BundledFile.OPENCL_HINTS)),
          new OpenGlFamily(),
          new WebGlFamily());

  private Families() {}

  /** Returns a reader of the stored formats and of every family's. */
  public static RegistryReader reader(Diagnostics diagnostics) {
    return new RegistryReader(
        Stream.concat(
                Stream.of(new StoredReader()),
                ALL.stream().flatMap(family -> family.formats().stream()))
            .toList(),
        diagnostics);
  }

  /** Returns the family that a run is about. */
  public static Family of(Contents contents, Optional<Api> api) {
    return ALL.stream().filter(family -> family.claims(contents, api)).findFirst().orElseThrow();
  }
}
