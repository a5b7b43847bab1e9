package dev.khrogen.read.gl;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import dev.khrogen.read.xml.XmlDocument;
import jakarta.xml.bind.JAXBContext;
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
  public Finding read(InputFile file, Contents contents) throws InputException {
    if (!file.root().equals("registry") || !CONTENT.matcher(file.text()).find()) {
      return Finding.FOREIGN;
    }
    XmlDocument document = file.xml().orElseThrow();
    if (document.text().contains("api=\"openxr")) {
      throw new InputException(
          document.at(1, 1),
          "this is an OpenXR registry; khrogen reads those of WebGL, OpenGL, EGL, GLX, WGL and"
              + " Vulkan");
    }
    contents.add(document.bind(Context.INSTANCE, RegistryXml.class, file.problems()).root());
    return Finding.SHARED;
  }
}
