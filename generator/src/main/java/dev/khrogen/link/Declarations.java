package dev.khrogen.link;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import java.util.List;

/** The members and types of one extension or core version. */
record Declarations(Members members, List<TypeDefinition> types, Location location) {}
