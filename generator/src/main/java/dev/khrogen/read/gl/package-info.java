/**
 * Readers for gl.xml and its kin and for text specifications, and the step that merges them into
 * one API. Depends on {@code read.xml}, {@code read.text}, {@code input}, {@code model} and {@code
 * diagnostic}.
 */
@NullMarked
@XmlJavaTypeAdapter(value = Trimmed.class, type = String.class)
package dev.khrogen.read.gl;

import dev.khrogen.read.xml.Trimmed;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import org.jspecify.annotations.NullMarked;
