package org.glcdstudio.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.link.LinkException;

/**
 * What became of each item of a plan.
 *
 * @param failure why the flash stopped early, if it did
 */
public record FlashReport(List<ItemOutcome> outcomes, Optional<LinkException> failure) {
    /** How far an item got. */
    public enum ItemState {
        WRITTEN, UNVERIFIED, UNCHANGED, INTERRUPTED, NOT_STARTED
    }

    /** One item's state, and the same in words. */
    public record ItemOutcome(FlashPlan.Item item, ItemState state, String words) {
        /** Whether the slot is believed to hold the picture. */
        public boolean isDone() {
            return state.compareTo(ItemState.UNCHANGED) <= 0;
        }

        @Override
        public String toString() {
            return item.slots() + ": " + words;
        }
    }

    /** One or two sentences on the whole, which name the slots that were written if it failed. */
    public String summary() {
        List<ItemOutcome> done = outcomes.stream().filter(ItemOutcome::isDone).toList();
        if (failure.isEmpty()) {
            return "Flashed " + Words.count(done.size(), "picture") + ".";
        }
        return failure.get().getMessage()
                + (done.isEmpty() ? " No slot was written completely." : " Written: "
                        + done.stream().map(outcome -> outcome.item().slots()).collect(Collectors.joining(", ")) + ".")
                + " Flash again to finish.";
    }

    /** The names of the slots, under the words for what became of them. */
    public Map<String, String> slotsByOutcome() {
        return outcomes.stream().collect(Collectors.groupingBy(ItemOutcome::words, LinkedHashMap::new,
                Collectors.mapping(outcome -> outcome.item().slots(), Collectors.joining(", "))));
    }

    /** Whether any slot was written with nothing to show that it took. */
    public boolean isUnverified() {
        return outcomes.stream().anyMatch(outcome -> outcome.state() == ItemState.UNVERIFIED);
    }
}
