package pilogic.boards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pilogic.hal.Output;

/** Holds a board's interlocks, at the last step before the hardware, so that they bind programs and forces alike. */
final class InterlockGuard {
    private record Partner(Member member, long deadTimeNs) {}

    private final Member[] members;

    InterlockGuard(List<Interlock> interlocks, OutputTerminal[] terminals, long nowNs) {
        Map<Connector, Member> found = new LinkedHashMap<>();
        for (Interlock interlock : interlocks) {
            long deadTimeNs = TimeUnit.MILLISECONDS.toNanos(interlock.deadTimeMillis());
            for (Connector output : interlock.outputs()) {
                found.computeIfAbsent(output, key -> new Member(key.index(), terminals, nowNs));
            }
            for (Connector output : interlock.outputs()) {
                found.forEach((other, member) -> {
                    if (!other.equals(output) && interlock.outputs().contains(other)) {
                        member.partners.add(new Partner(Objects.requireNonNull(found.get(output)), deadTimeNs));
                    }
                });
            }
        }
        this.members = found.values().toArray(new Member[0]);
    }

    /** Turns off, in this image of outputs, each one that may not be on. */
    void apply(int[] outputs, long nowNs) {
        for (Member member : members) {
            member.isAsked = outputs[member.index] != 0;
            member.watchPartners(nowNs);
        }
        for (Member member : members) {
            outputs[member.index] = member.isAsked && member.mayBeOn(nowNs) ? 1 : 0;
        }
        for (Member member : members) {
            member.note(outputs[member.index] != 0, nowNs);
        }
    }

    void forgive() {
        for (Member member : members) {
            member.relapses.forgive();
        }
    }

    void copyBlockedTo(boolean[] blocked) {
        Arrays.fill(blocked, false);
        for (Member member : members) {
            blocked[member.index] = member.isAsked && !member.wasOn;
        }
    }

    /** Whether the output was asked for in the last scan, and refused. */
    boolean isBlocked(int index) {
        for (Member member : members) {
            if (member.index == index) {
                return member.isAsked && !member.wasOn;
            }
        }
        return false;
    }

    private static final class Member {
        private final int index;
        private final List<Partner> partners = new ArrayList<>();

        /** Null for a simulated output, which does at once as it is told. */
        private final @Nullable OutputTerminal terminal;

        private final Relapses relapses = new Relapses();
        private boolean hasFailedPartner;
        private boolean isCutOff;
        private boolean isAsked;
        private boolean wasOn;
        private long offSinceNs;

        Member(int index, OutputTerminal[] terminals, long nowNs) {
            this.index = index;
            this.terminal = Arrays.stream(terminals)
                    .filter(each -> each.index() == index)
                    .findFirst()
                    .orElse(null);
            this.offSinceNs = nowNs;
        }

        /** A partner that keeps failing and recovering must not switch this one off and on with it. */
        void watchPartners(long nowNs) {
            hasFailedPartner = false;
            for (int i = 0; i < partners.size(); i++) {
                OutputTerminal other = partners.get(i).member.terminal;
                hasFailedPartner |= other != null && other.isFaulty();
            }
            isCutOff = relapses.judge(hasFailedPartner && (wasOn || isCutOff), nowNs);
        }

        boolean mayBeOn(long nowNs) {
            boolean isRunning = wasOn && (terminal == null || terminal.output().value() != 0);
            for (int i = 0; i < partners.size(); i++) {
                Partner partner = partners.get(i);
                Member other = partner.member;
                if (!isRunning && (other.isAsked || !other.hasBeenOffFor(partner.deadTimeNs, nowNs))) {
                    return false;
                }
            }
            return !hasFailedPartner && !isCutOff;
        }

        void note(boolean isOn, long nowNs) {
            if (wasOn && !isOn) {
                offSinceNs = nowNs;
            }
            wasOn = isOn;
        }

        private boolean hasBeenOffFor(long deadTimeNs, long nowNs) {
            if (wasOn || terminal == null) {
                return !wasOn && nowNs - offSinceNs >= deadTimeNs;
            }
            Output output = terminal.output();
            return output.value() == 0
                    && !output.isPending()
                    && output.overdueNs(nowNs) <= 0
                    && nowNs - output.confirmedNs() >= deadTimeNs;
        }
    }
}
