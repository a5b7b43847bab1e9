/**
 * Readers for the files of the WebGL repository: extension.xml and the core IDL. Depends on {@code
 * read.xml}, {@code read.idl}, {@code read.text}, {@code input}, {@code model} and {@code
 * diagnostic}.
 */
@NullMarked
@XmlJavaTypeAdapter(value = Trimmed.class, type = String.class)
package dev.khrogen.read.webgl;

import dev.khrogen.read.xml.Trimmed;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import org.jspecify.annotations.NullMarked;
