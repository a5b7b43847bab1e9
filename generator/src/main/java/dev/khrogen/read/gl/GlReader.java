package dev.khrogen.read.gl;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Source;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import dev.khrogen.read.c.RegistryApis;
import dev.khrogen.read.xml.XmlDocument;
import jakarta.xml.bind.JAXBContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads gl.xml or one of its kin, which the assembler then joins with the others. */
public final class GlReader implements FormatReader {
  /** WebGL's index has the same root element. */
  private static final Pattern CONTENT =
      Pattern.compile("<(commands|enums|feature)\\b| supported\\s*=");

  private static final class Context {
    static final JAXBContext INSTANCE = XmlDocument.context(RegistryXml.class);
  }

  @Override
  public Optional<Reading> read(InputFile file) throws InputException {
    if (!file.root().equals("registry") || !CONTENT.matcher(file.text()).find()) {
      return Optional.empty();
    }
    XmlDocument document = file.xml().orElseThrow();
    Optional<String> unknown =
        RegistryApis.known(file.text()).isPresent()
            ? Optional.empty()
            : RegistryApis.ofVersions(file.text()).findFirst();
    if (unknown.isEmpty()) {
      RegistryXml xml = document.bind(Context.INSTANCE, RegistryXml.class, file.problems()).root();
      return Reading.ofShared(Contents.ofParts(List.of(xml)));
    }
    String problem =
        "this is a registry of the API "
            + unknown.get()
            + "; khrogen reads those of WebGL, OpenGL, EGL, GLX, WGL, Vulkan, OpenXR and OpenCL";
    if (file.source().role() == Source.Role.NAMED) {
      throw new InputException(document.at(1, 1), problem);
    }
    file.problems().warning(document.at(1, 1), problem + ", so it is left out");
    return Reading.LEFT_OUT;
  }
}
