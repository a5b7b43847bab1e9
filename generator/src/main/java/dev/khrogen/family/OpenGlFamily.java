package dev.khrogen.family;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.emit.c.GlEmitter;
import dev.khrogen.emit.c.Templates;
import dev.khrogen.link.GlLinker;
import dev.khrogen.model.Api;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Dialects;
import dev.khrogen.model.c.Feature;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.c.HintsReader;
import dev.khrogen.read.gl.GlAssembler;
import dev.khrogen.read.gl.GlReader;
import dev.khrogen.read.spec.SpecReader;
import dev.khrogen.registry.BundledFile;
import java.util.List;
import java.util.Optional;

/** The APIs of gl.xml, its kin and the text specifications. */
final class OpenGlFamily implements Family {
  @Override
  public String defaultPackage() {
    return "dev.khrogen.gl";
  }

  @Override
  public List<FormatReader> formats() {
    return List.of(new GlReader(), new SpecReader());
  }

  @Override
  public boolean claims(Contents contents, Optional<Api> api) {
    return api.isPresent() || !contents.catalogs().isEmpty() || GlAssembler.hasFiles(contents);
  }

  @Override
  public Assembly<Feature> assemble(
      Contents contents, Optional<Api> api, List<String> names, Diagnostics diagnostics)
      throws InputException {
    Templates.prepare();
    GlAssembler.Assembled all = GlAssembler.assemble(contents, api, names, diagnostics);
    Dialect.OpenGl dialect = Dialects.openGl(all.api().api().kind());
    return new Assembly<>(
        all.choices(),
        selected -> {
          CApi linked = GlLinker.link(all.api().withExtensions(selected), diagnostics);
          return new CModel(
              linked,
              all.choices().readable(),
              dialect.loadable() ? List.of(Backend.PLAIN, Backend.FFM) : List.of(Backend.PLAIN),
              (target, out) ->
                  GlEmitter.emit(
                      linked,
                      dialect,
                      HintsReader.read(BundledFile.NATIVE_HINTS),
                      target == Backend.FFM,
                      out));
        });
  }
}
