package org.eurojoint.binding;

import com.google.inject.Guice;
import org.eurojoint.material.ISection;

/** Loads Guice and the reading of annotations, which a short run can do on another core while it finds the modules. */
public final class Preloading implements Runnable {
    @Override
    public void run() {
        Guice.createInjector(binder -> binder.bind(Runnable.class).toInstance(this))
                .injectMembers(new Object());
        Shape.of(MaterialKeys.SteelKeys.class);
        ISection.catalogue();
    }
}
