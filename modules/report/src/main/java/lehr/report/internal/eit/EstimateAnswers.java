package lehr.report.internal.eit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Inclusion;
import lehr.files.Numbers;

/**
 * A calibrated image in words.
 *
 * @param estimate the image
 * @param posterior whether its draws are of a posterior, and not of the noise alone
 */
record EstimateAnswers(Estimate estimate, boolean posterior) implements Answers {
    private static final int MOST_NAMED = 4;

    /** Above this whitened residual, the image does not explain the readings to within their errors. */
    private static final double POOR_EXCESS = 2;

    @Override
    public String found() {
        List<Inclusion> objects = estimate.objects();
        String background = " in a background of " + SusceptivityPictures.background(estimate) + " S/m";
        if (objects.isEmpty()) {
            return "No object stands out" + background + ".";
        }
        return objects.size() + (objects.size() == 1 ? " object" : " objects") + background
                + (objects.size() > MOST_NAMED ? ". The largest are: " : ": ")
                + objects.stream()
                        .limit(MOST_NAMED)
                        .map(object -> "a " + ObjectTable.kind(object) + " one "
                                + Places.inWords(estimate.image().mesh(), object.centre()))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    @Override
    public String certainty() {
        DoubleSummaryStatistics seen = estimate.smallestSeen().stream()
                .mapToDouble(metres -> 1000 * metres)
                .summaryStatistics();
        return probabilities()
                + (posterior ? "" : "GREIT has no posterior: its spread is that of the noise alone, without its blur. ")
                + "The smallest insulator that would show is " + Numbers.rounded(seen.getMin(), 2)
                + " mm across where the electrodes see best, and " + Numbers.rounded(seen.getMax(), 2)
                + " mm where they see worst.";
    }

    private String probabilities() {
        DoubleSummaryStatistics all =
                estimate.objects().stream().mapToDouble(Inclusion::probability).summaryStatistics();
        if (all.getCount() == 0) {
            return "";
        }
        String least = Numbers.rounded(all.getMin(), 2);
        String greatest = Numbers.rounded(all.getMax(), 2);
        return "A point within " + (all.getCount() == 1 ? "the" : "an") + " object "
                + (posterior ? "has its class with" : "keeps its class under new noise with")
                + " a mean probability of " + (least.equals(greatest) ? least : least + " to " + greatest)
                + (posterior ? ", if the prior suits the body. " : ". ");
    }

    @Override
    public String fit(boolean warned) {
        Estimate.Change change = estimate.change();
        double excess = estimate.fit().excess();
        String verdict = excess > POOR_EXCESS ? "Only roughly. " : "Yes. ";
        // Without objects the change may be noise, of which no share need be explained.
        String explained = estimate.objects().isEmpty()
                ? ""
                : "The image explains " + Numbers.rounded(Math.floor(1000 * change.explained()) / 10, 4)
                        + "% of how the readings differ from "
                        + (change.referenceConductivity().isPresent() ? "the reference's. " : "a uniform body's. ");
        return (warned ? SEE_WARNING : verdict) + explained + "The residual is " + Numbers.rounded(excess, 2)
                + " times the expected errors; up to " + Numbers.rounded(POOR_EXCESS, 1) + " is a good fit.";
    }
}
