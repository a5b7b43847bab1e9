package dev.khrogen.family;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.emit.c.StructsEmitter;
import dev.khrogen.emit.c.Templates;
import dev.khrogen.link.RequirementLinker;
import dev.khrogen.model.Api;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Feature;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.structs.StructsReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One API of structs, such as Vulkan. */
record StructFamily(StructsReader reader) implements Family {
  @Override
  public String defaultPackage() {
    return "dev.khrogen." + reader.dialect().kind().prefix().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<FormatReader> formats() {
    return List.of(reader);
  }

  @Override
  public boolean claims(Contents contents, Optional<Api> api) {
    return api.map(chosen -> chosen.kind() == reader.dialect().kind())
        .orElse(reader.isAtHome(contents));
  }

  @Override
  public Assembly<Feature> assemble(
      Contents contents, Optional<Api> api, List<String> names, Diagnostics diagnostics)
      throws InputException {
    Templates.prepare();
    StructsReader.Assembled all = reader.assemble(contents, api, names, diagnostics);
    return new Assembly<>(
        all.choices(),
        selected -> {
          CApi linked =
              RequirementLinker.link(
                  all.api().withExtensions(selected), all.requirements(), diagnostics);
          return new CModel(
              linked,
              all.choices().readable(),
              List.of(Backend.FFM),
              (target, out) ->
                  StructsEmitter.emit(linked, reader.dialect(), all.hints(), all.formats(), out));
        });
  }
}
