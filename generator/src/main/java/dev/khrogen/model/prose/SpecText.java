package dev.khrogen.model.prose;

import java.util.List;

/**
 * The words of a specification, which a catalog does not keep.
 *
 * @param addenda the differences from the mirrored native extension
 * @param functions what is said of the extension's own functions
 * @param tokens what is said of the functions that accept new tokens
 * @param types what is said of the extension's types
 * @param errors the error conditions, each under the name of its code if the registry gives that
 */
public record SpecText(
    List<String> contacts,
    List<String> contributors,
    List<Markup.Element> overview,
    List<Markup.Element> addenda,
    List<Markup.Element> features,
    List<Note> functions,
    List<Note> tokens,
    List<Note> types,
    List<Note> errors) {
  /** No text. */
  public static final SpecText NONE =
      new SpecText(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of());

  /** Text about something with a name, and the parameters that it lists. */
  public record Note(String subject, List<String> parameters, Markup.Element body) {
    /** Copies the list. */
    public Note {
      parameters = List.copyOf(parameters);
    }
  }

  /** Copies the lists. */
  public SpecText {
    contacts = List.copyOf(contacts);
    contributors = List.copyOf(contributors);
    overview = List.copyOf(overview);
    addenda = List.copyOf(addenda);
    features = List.copyOf(features);
    functions = List.copyOf(functions);
    tokens = List.copyOf(tokens);
    types = List.copyOf(types);
    errors = List.copyOf(errors);
  }
}
