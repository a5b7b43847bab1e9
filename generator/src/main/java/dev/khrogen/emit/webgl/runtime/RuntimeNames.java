package dev.khrogen.emit.webgl.runtime;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.model.Version;

/** The names of the types that make up the registry at run time. */
record RuntimeNames(
    ClassName extension,
    ClassName facts,
    ClassName status,
    ClassName version,
    ClassName acceptedTokens,
    ClassName addedError,
    ClassName constantNames,
    ClassName product,
    ClassName browserVersions) {
  static RuntimeNames claim(JavaPackage out) {
    return new RuntimeNames(
        out.claim("WebGLExtension"),
        out.claim("ExtensionFacts"),
        out.claim("ExtensionStatus"),
        out.claim("WebGLVersion"),
        out.claim("AcceptedTokens"),
        out.claim("AddedError"),
        out.claim("ConstantNames"),
        out.claim("BrowserProduct"),
        out.claim("BrowserVersions"));
  }

  static String versionConstant(Version version) {
    return "WEBGL_" + version.major();
  }
}
