package org.uctp.cli.bench;

import org.uctp.solver.Settings;

/** One search of a study: an algorithm's settings, with their seed, on an instance. Numbers count from 1. */
public record Run(Instance instance, Settings settings, int number) {
    /** Names the run in messages and in the names of its files. */
    String name() {
        return instance.name() + "-" + settings.algorithm().id() + "-" + number;
    }
}
