package nestbench.service;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** The number of this release. */
public final class Version {
    private Version() {}

    /** The jar has it in its manifest, and an installed Nestbench in its module. */
    public static String number() {
        return Optional.ofNullable(Version.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(Version.class.getPackage().getImplementationVersion()))
                .orElse("(development build)");
    }
}
