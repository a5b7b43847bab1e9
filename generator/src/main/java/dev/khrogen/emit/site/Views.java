package dev.khrogen.emit.site;

import freemarker.core.TemplateHTMLOutputModel;
import java.util.List;

/** What the templates see. Freemarker needs the types to be public. */
public final class Views {
  private Views() {}

  /** A text, the address that it links to, and what follows it. The last two may be empty. */
  public record Link(String text, String href, String remark) {
    Link(String text, String href) {
      this(text, href, "");
    }
  }

  /** A passage of a specification under a heading, which may be empty. */
  public record Passage(String title, TemplateHTMLOutputModel html) {}

  /** A part of a page: facts from the model, then the specification's own words. */
  public record Section(String title, List<Link> facts, List<Passage> passages) {}

  /** A constant, with its value in both notations. */
  public record Value(String name, String hex, String decimal) {}

  /** The page of one extension or context. */
  public record Page(
      String name,
      String folder,
      String file,
      String number,
      String status,
      String link,
      List<Value> constants,
      List<Section> before,
      String language,
      String declarations,
      String java,
      List<Section> after) {}

  /**
   * A compressed format.
   *
   * @param steps its formula in postfix order, which the page's calculator runs without eval
   */
  public record Format(
      Value constant, Link extension, String block, String formula, String steps) {}

  /**
   * What some browsers make of one use of a format.
   *
   * @param browsers empty for all
   * @param needs the extensions, in words
   */
  public record Verdict(String browsers, boolean works, String needs, boolean promised) {}

  /** Uncompressed formats that are alike, with a cell for each use. */
  public record SupportRow(List<String> formats, List<List<Verdict>> cells) {}

  /** The formats of one call in one version. */
  public record Support(String title, List<String> uses, List<SupportRow> rows) {}

  /** All that the index and the tables of formats show. */
  public record Site(
      List<Page> pages,
      List<String> statuses,
      List<Format> formats,
      List<String> differences,
      List<Support> support) {}
}
