package pilogic.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class VisitorPlacesTest {
    @Test
    void onlyThePlaceOfOneWhoHasGoneIsGivenAway() {
        AtomicLong minutes = new AtomicLong();
        VisitorPlaces<String> places = new VisitorPlaces<>(2, () -> TimeUnit.MINUTES.toNanos(minutes.get()));
        places.add("stays", "a");
        places.add("goes", "b");
        minutes.set(VisitorPlaces.GONE_MINUTES);
        assertThatThrownBy(() -> places.add("new", "c")).hasMessageContaining("the classroom is full");

        places.find("stays");
        minutes.incrementAndGet();
        places.add("new", "c");
        assertThat(places.find("stays")).contains("a");
        assertThat(places.find("goes")).isEmpty();
    }
}
