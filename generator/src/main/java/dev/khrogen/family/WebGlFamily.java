package dev.khrogen.family;

import dev.khrogen.catalog.StoredReader;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.link.WebGlLinker;
import dev.khrogen.model.Api;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.read.Choices;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.RegistryReader;
import dev.khrogen.read.webgl.WebGlAssembler;
import dev.khrogen.read.webgl.WebGlReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** WebGL 1 and 2. */
final class WebGlFamily implements Family {
  @Override
  public String defaultPackage() {
    return "dev.khrogen.webgl";
  }

  @Override
  public List<FormatReader> formats() {
    return List.of(new WebGlReader());
  }

  /** WebGL needs no input at all, so it takes every run that no other family claims. */
  @Override
  public boolean claims(Contents contents, Optional<Api> api) {
    return true;
  }

  @Override
  public Assembly<Extension> assemble(
      Contents contents, Optional<Api> api, List<String> names, Diagnostics diagnostics)
      throws InputException {
    Contents all =
        WebGlAssembler.assemble(
            contents, new RegistryReader(List.of(new StoredReader()), diagnostics));
    Choices<Extension> choices = new Choices<>(all.extensions(), Set.of());
    List<Extension> known = choices.readable();
    return new Assembly<>(
        choices,
        selected ->
            new WebGlModel(
                    WebGlLinker.link(
                        new Registry(all.cores(), selected, all.errata()), known, diagnostics),
                    known,
                    all)
                .withFormatErrataChecked(diagnostics));
  }
}
