package dev.khrogen.family;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.link.Linked;
import dev.khrogen.model.Api;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.read.Assembler;
import dev.khrogen.read.FormatReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * APIs that share their registry formats and their targets.
 *
 * @param formats the readers of its files
 * @param targets the first of which is the default, and the one that the site shows
 */
public record Family(
    String defaultPackage,
    List<FormatReader> formats,
    Assembler assembler,
    Linker linker,
    List<Offer> targets) {
  /** Gives every name in a selection a definition. */
  public interface Linker {
    /**
     * Links the selected extensions.
     *
     * @param known every extension that was read
     */
    Linked link(Registry selected, List<Extension> known, Diagnostics diagnostics);
  }

  /** Generates code for one target. */
  public interface Emitter {
    /**
     * Fills a package.
     *
     * @param mappings the user's own classes by type name
     */
    void emit(Linked linked, JavaPackage out, Map<String, ClassName> mappings);
  }

  /** A target, and the APIs of the family that lack it. */
  public record Offer(Backend backend, Emitter emitter, Set<Api.Kind> except) {
    Offer(Backend backend, Emitter emitter) {
      this(backend, emitter, Set.of());
    }
  }

  /** Returns the emitter of a target, or fails with the targets that the registry's API has. */
  public Emitter emitter(Backend wanted, Registry registry) throws InputException {
    Optional<Api.Kind> kind = registry.nativeApi().map(api -> api.api().kind());
    List<Offer> offered =
        targets.stream().filter(offer -> kind.filter(offer.except::contains).isEmpty()).toList();
    for (Offer offer : offered) {
      if (offer.backend == wanted) {
        return offer.emitter;
      }
    }
    throw new InputException(
        Location.NONE,
        kind.map(Api.Kind::id).orElse("WebGL")
            + " has no target "
            + wanted.id()
            + "; choose from "
            + offered.stream().map(offer -> offer.backend.id()).collect(joining(", ")));
  }
}
