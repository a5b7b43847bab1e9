package dev.khrogen.input;

/** Bounds on input, far above real use, that keep a bad file from exhausting memory or stack. */
public final class Limits {
  /** The bytes in one file. gl.xml has about 3 million. */
  public static final int FILE_BYTES = 32 << 20;

  /** The characters in an extension's specification or a core IDL file. The longest has 450,000. */
  public static final int SPEC_CHARACTERS = 4 << 20;

  /** The elements and pieces of text in an XML file. gl.xml has about 110,000. */
  public static final int XML_NODES = 1_500_000;

  /** The tokens in the IDL of one file. WebGL 2's has about 4,400. */
  public static final int IDL_TOKENS = 100_000;

  /** The extensions of a native API. gl.xml has about 850. */
  public static final int EXTENSIONS = 20_000;

  /** The constants and functions of a native extension. A class file holds little more. */
  public static final int MEMBERS = 20_000;

  /** The values of one enumeration, which a Java enum must hold. VkStructureType has 1,500. */
  public static final int ENUM_VALUES = 2_500;

  /** The bytes in all files of one registry path. */
  public static final int REGISTRY_BYTES = 96 << 20;

  /** The elements of one array in the JSON of a glTF model, such as its buffer views. */
  public static final int MODEL_ITEMS = 1_000_000;

  /** The bytes in an archive. */
  public static final long ARCHIVE_BYTES = 2L << 30;

  /** The entries in a folder tree or an archive. */
  public static final int ENTRIES = 100_000;

  /** The nesting of folders, XML elements and formulas. */
  public static final int DEPTH = 64;

  /**
   * The nesting of IDL types, typedefs, inheritance and inclusions. It is half of {@link #DEPTH},
   * as the catalog spends an XML element on each level.
   */
  public static final int TYPE_DEPTH = 32;

  /** The characters in a name, which may become part of a file name. */
  public static final int NAME_LENGTH = 150;

  /** The characters in a string of IDL. A class file allows 65,535 bytes. */
  public static final int STRING_LENGTH = 20_000;

  /** The parameters of a function; the JVM allows 127 of type long. */
  public static final int PARAMETERS = 100;

  private Limits() {}
}
