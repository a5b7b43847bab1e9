package dev.khrogen.shipped;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks what is public only for the other shipped packages. Its copy in generated code is not. */
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Internal {}
