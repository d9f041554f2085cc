package org.uctp.dsl.ui.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;

/**
 * Keeps the default choices, and each problem file's own, in the workspace's preferences: a node for each, with a key
 * for each field and a {@code version}. A node of another version, or one that is damaged, counts as absent.
 */
public final class StoredChoices {
    private static final String VERSION_KEY = "version";
    private static final String VERSION = "1";
    private static final String DEFAULTS = "defaults";

    private StoredChoices() {}

    /** The choices that Solve uses for a file: its own, or else the defaults. */
    public static Choices of(ProblemSource source) {
        return read(nodeOf(source)).orElseGet(StoredChoices::defaults);
    }

    static Choices defaults() {
        return read(DEFAULTS).orElse(Choices.NONE);
    }

    /** Remembers a file's choices. If they are the defaults, the file follows the defaults from now on. */
    static void remember(ProblemSource source, Choices choices) {
        write(nodeOf(source), Optional.of(choices).filter(own -> !own.equals(defaults())));
    }

    static void setDefaults(Choices choices) {
        write(DEFAULTS, Optional.of(choices));
    }

    private static String nodeOf(ProblemSource source) {
        return "files/" + URLEncoder.encode(source.path().toString(), UTF_8);
    }

    private static Preferences root() {
        return InstanceScope.INSTANCE.getNode("org.uctp.dsl.ui").node("solve");
    }

    private static Optional<Choices> read(String name) {
        try {
            if (!root().nodeExists(name)) {
                return Optional.empty();
            }
            Preferences node = root().node(name);
            Map<String, String> values = new HashMap<>();
            for (String key : node.keys()) {
                values.put(key, node.get(key, ""));
            }
            boolean known = VERSION.equals(values.remove(VERSION_KEY));
            return Optional.of(new Choices(values))
                    .filter(choices -> known && choices.fault().isEmpty());
        } catch (BackingStoreException e) {
            Background.log(e);
            return Optional.empty();
        }
    }

    private static void write(String name, Optional<Choices> choices) {
        try {
            root().node(name).removeNode();
            if (choices.isPresent()) {
                Preferences node = root().node(name);
                node.put(VERSION_KEY, VERSION);
                choices.get().values().forEach(node::put);
            }
            root().flush();
        } catch (BackingStoreException e) {
            Background.log(e);
        }
    }
}
