package dev.khrogen.read.vulkan;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import dev.khrogen.read.xml.XmlDocument;
import jakarta.xml.bind.JAXBContext;
import java.util.List;

/**
 * Recognises vk.xml and video.xml. They are parsed only if the run turns out to be about Vulkan.
 */
public final class VulkanReader implements FormatReader {
  private static final List<String> MARKS =
      List.of("\"vk_platform\"", "api=\"vulkan", "supported=\"vulkan", "<platforms");

  private static final class Context {
    static final JAXBContext INSTANCE = XmlDocument.context(VulkanXml.class);
  }

  record Unparsed(XmlDocument document) implements Contents.Part {
    VulkanXml parse(Diagnostics diagnostics) throws InputException {
      return document.bind(Context.INSTANCE, VulkanXml.class, diagnostics).root();
    }
  }

  @Override
  public Finding read(InputFile file, Contents contents) throws InputException {
    if (!file.root().equals("registry")
        || MARKS.stream().noneMatch(file.text()::contains)
        || file.text().contains("api=\"openxr")) {
      return Finding.FOREIGN;
    }
    contents.add(new Unparsed(file.xml().orElseThrow()));
    return Finding.SHARED;
  }
}
