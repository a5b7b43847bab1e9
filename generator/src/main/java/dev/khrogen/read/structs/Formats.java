package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.c.Format;
import dev.khrogen.read.c.CNames;
import dev.khrogen.read.xml.Located;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the table of image formats. */
final class Formats {
  private static final int MAX_PARTS = 8;

  private Formats() {}

  /** Returns the formats by the names of their constants. */
  static Map<String, Format> read(List<RegistryXml> files, Diagnostics diagnostics) {
    Map<String, Format> formats = new HashMap<>();
    for (RegistryXml.Format format :
        files.stream()
            .flatMap(file -> file.formats.stream())
            .flatMap(section -> section.format.stream())
            .toList()) {
      try {
        formats.put(format.name, read(format));
      } catch (InputException e) {
        diagnostics.error(e);
      }
    }
    return formats;
  }

  private static Format read(RegistryXml.Format format) throws InputException {
    List<String> extent =
        RegistryXml.list(format.blockExtent.isEmpty() ? "1,1,1" : format.blockExtent);
    if (extent.size() != 3) {
      throw new InputException(
          format.location(), "blockExtent must be three numbers, not '" + format.blockExtent + "'");
    }
    if (Math.max(format.component.size(), format.plane.size()) > MAX_PARTS) {
      throw new InputException(
          format.location(), "more components or planes than the limit of " + MAX_PARTS);
    }
    List<Format.Component> components = new ArrayList<>();
    for (RegistryXml.FormatPart part : format.component) {
      components.add(
          new Format.Component(
              CNames.checked(part.name, part.location()),
              part.bits.equals("compressed") ? 0 : number("bits", part.bits, 1, part),
              CNames.checked(part.numericFormat, part.location()),
              number("planeIndex", part.planeIndex, 0, part)));
    }
    List<Format.Plane> planes = new ArrayList<>();
    for (RegistryXml.FormatPart part : format.plane) {
      planes.add(
          new Format.Plane(
              number("widthDivisor", part.widthDivisor, 1, part),
              number("heightDivisor", part.heightDivisor, 1, part),
              part.compatible));
    }
    if (!format.compressed.matches("[\\w -]{0,40}")) {
      throw new InputException(
          format.location(), "'" + format.compressed + "' is no name of a compression");
    }
    return new Format(
        number("blockSize", format.blockSize, 1, format),
        number("blockExtent", extent.get(0), 1, format),
        number("blockExtent", extent.get(1), 1, format),
        number("blockExtent", extent.get(2), 1, format),
        Optional.of(format.compressed).filter(name -> !name.isEmpty()),
        components,
        planes);
  }

  private static int number(String attribute, String text, int least, Located element)
      throws InputException {
    if (!text.matches("\\d{1,4}") || Integer.parseInt(text) < least) {
      throw new InputException(
          element.location(),
          attribute + " must be a number from " + least + " to 9999, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }
}
