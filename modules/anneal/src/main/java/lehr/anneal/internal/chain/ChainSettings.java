package lehr.anneal.internal.chain;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import lehr.anneal.Acceptance;
import lehr.anneal.Feedback;
import lehr.anneal.internal.run.StoppingCriteria;

/** The checked settings of an {@link lehr.anneal.Annealer}, whose builder describes each. */
public record ChainSettings(
        Feedback feedback,
        CoolingSchedule cooling,
        Acceptance acceptance,
        StoppingCriteria stop,
        OptionalDouble initialTemperature,
        double initialAcceptance,
        int initialFactor,
        OptionalDouble explorationSpread,
        OptionalLong levelLength) {}
