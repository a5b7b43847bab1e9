package dev.khrogen.read.gl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.model.Extension;

/** An extension of the chosen API, with its own problems. */
record Offered(Extension extension, Diagnostics problems) {}
