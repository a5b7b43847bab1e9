/**
 * One class per command, each a straight line of stages. Depends on {@code catalog}, {@code
 * diagnostic}, {@code emit}, {@code family}, {@code fetch}, {@code input}, {@code model}, {@code
 * read}, {@code registry}, {@code report}, {@code select} and {@code write}.
 */
@NullMarked
package dev.khrogen.command;

import org.jspecify.annotations.NullMarked;
