package io.github.vqhull.ffm.loader;

import java.lang.module.ModuleFinder;

/** How the host has loaded this library, which decides what advice is true. */
final class Host {
    private static final Module MODULE = Host.class.getModule();

    private Host() {}

    /** Whether jlink has put this library in the runtime image. */
    static boolean isLinkedImage() {
        return MODULE.isNamed()
                && ModuleFinder.ofSystem().find(MODULE.getName()).isPresent();
    }

    static LoadFailure noKernel(Platform platform) {
        String missing = "No native library for " + platform.classifier();
        String named = "name a library with -D" + Loader.PROPERTY;
        if (!platform.isPublished()) {
            return new LoadFailure(missing + " is published", "build one from source, and " + named);
        }
        if (isLinkedImage()) {
            return new LoadFailure(
                    missing + " in this runtime image",
                    "give jlink the jar with that classifier and add its module "
                            + Platform.moduleName(platform.classifier()) + ", or " + named);
        }
        String jar = "add io.github.vqhull:vqhull with that classifier";
        if (isInOwnLayer()) {
            return new LoadFailure(
                    missing + " in this module layer",
                    jar + " and resolve its module " + Platform.moduleName(platform.classifier()) + ", or " + named);
        }
        return new LoadFailure(
                missing + (MODULE.isNamed() ? " on the module path" : " on the class path"), jar + ", or " + named);
    }

    static LoadFailure noNativeAccess() {
        return new LoadFailure(
                "Native access is denied",
                isInOwnLayer()
                        ? "call enableNativeAccess for " + MODULE.getName()
                                + " on its layer's controller, or run java with --illegal-native-access=allow"
                        : "run java with --enable-native-access="
                                + (MODULE.isNamed() ? MODULE.getName() : "ALL-UNNAMED"));
    }

    // The command line's module options reach only the boot layer.
    private static boolean isInOwnLayer() {
        return MODULE.isNamed() && !ModuleLayer.boot().equals(MODULE.getLayer());
    }
}
