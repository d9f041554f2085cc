package org.uctp.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Parameter;
import org.uctp.solver.Settings;

/** Settings as they travel. A limit of zero stands for none; the threads are the executor's to choose. */
record PackedSettings(
        Algorithm algorithm, Duration time, long iterations, long seed, Map<Parameter, Integer> parameters)
        implements Serializable {
    static PackedSettings of(Settings settings) {
        Map<Parameter, Integer> parameters = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            settings.given(parameter).ifPresent(value -> parameters.put(parameter, value));
        }
        return new PackedSettings(
                settings.algorithm(),
                settings.time().orElse(Duration.ZERO),
                settings.iterations().orElse(0),
                settings.seed(),
                parameters);
    }

    Settings unpack(int threads) {
        Settings settings =
                Settings.defaults().withAlgorithm(algorithm).withSeed(seed).withThreads(threads);
        settings = time.isZero() ? settings : settings.withTime(time);
        settings = iterations == 0 ? settings : settings.withIterations(iterations);
        for (Map.Entry<Parameter, Integer> parameter : parameters.entrySet()) {
            settings = settings.with(parameter.getKey(), parameter.getValue());
        }
        return settings;
    }
}
