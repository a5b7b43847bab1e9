/**
 * The texture validator, whose sources go into generated code and must stay Java 8.
 * CompressedFormat and TextureTables stay here: they feed the same classes from the model. So does
 * TextureWording, which serves reports. Depends on {@code model}.
 */
@NullMarked
package dev.khrogen.shipped.texture;

import org.jspecify.annotations.NullMarked;
