package dev.khrogen.catalog;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Core;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A core version in a catalog. */
final class CoreXml extends DefinitionsXml {
  @XmlAttribute String version = "";
  @XmlElement List<EntryPointXml> entryPoint = new ArrayList<>();

  static final class EntryPointXml extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute @Nullable String parameters;
  }

  static CoreXml of(Core core) {
    CoreXml xml = new CoreXml();
    xml.version = core.version().toString();
    xml.constant = core.constants().stream().map(DeclaredXml::of).toList();
    core.types().forEach(xml::put);
    for (Core.EntryPoint function :
        core.context().isPresent() ? List.<Core.EntryPoint>of() : core.entryPoints()) {
      EntryPointXml element = new EntryPointXml();
      element.name = function.name();
      element.parameters = Attributes.join(function.parameters());
      xml.entryPoint.add(element);
    }
    return xml;
  }

  Core core() throws InputException {
    List<Core.EntryPoint> functions =
        entryPoint.stream()
            .map(e -> new Core.EntryPoint(e.name, Attributes.split(e.parameters)))
            .toList();
    Core core =
        new Core(
            Version.parse(version).orElseThrow(),
            members().constants(),
            functions,
            types(),
            Behavior.NONE,
            location());
    return core.context()
        .map(
            context ->
                new Core(
                    core.version(),
                    core.constants(),
                    Core.EntryPoint.of(context.members().functions()),
                    core.types(),
                    Behavior.NONE,
                    location()))
        .orElse(core);
  }
}
