package binnacle.boardio;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.extension.Plugin;
import com.pi4j.extension.PluginService;
import com.pi4j.platform.Platform;
import com.pi4j.provider.Provider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;

/** Finds providers among the Pi4J plugins on the class path. */
final class Plugins implements PluginService {
    private final Context context = Pi4J.newContextBuilder().noAutoDetect().build();
    private final List<Provider<?, ?, ?>> offered = new ArrayList<>();

    private Plugins() {}

    /** The provider with that id, or those of a family: ffm stands for ffm-digital-input, ffm-pwm and the rest. */
    static List<Provider<?, ?, ?>> providers(String id) throws IOException {
        Plugins plugins = new Plugins();
        StringBuilder failures = new StringBuilder();
        for (Plugin plugin : ServiceLoader.load(Plugin.class)) {
            try {
                plugin.initialize(plugins);
            } catch (RuntimeException | LinkageError e) {
                failures.append("; ").append(plugin.getClass().getSimpleName());
                failures.append(" failed: ").append(e.getMessage());
            }
        }
        plugins.context.shutdown();
        List<Provider<?, ?, ?>> chosen = plugins.offered.stream()
                .filter(provider -> provider.id().equals(id) || provider.id().startsWith(id + "-"))
                .toList();
        if (chosen.isEmpty()) {
            Set<String> ids = new TreeSet<>(Set.of("binnacle"));
            plugins.offered.forEach(provider -> ids.add(provider.id()));
            throw new IOException(
                    "no Pi4J provider has the id " + id + "; there are " + String.join(", ", ids) + failures);
        }
        return chosen;
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    @SuppressWarnings("rawtypes") // Pi4J declares it so.
    public PluginService register(Provider... providers) {
        for (Provider<?, ?, ?> provider : providers) {
            offered.add(provider);
        }
        return this;
    }

    @Override
    public PluginService register(Platform... platforms) {
        return this;
    }
}
