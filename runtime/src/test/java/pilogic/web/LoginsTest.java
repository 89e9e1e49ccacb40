package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoginsTest {
    private final AtomicLong nowNs = new AtomicLong();
    private final Logins logins =
            new Logins(Map.of(Access.ADMIN, Password.parse(Password.hash("admin: secret"))), nowNs::get);

    @Test
    void afterFiveWrongGuessesEvenTheRightOneWaitsEverLonger() {
        assertThat(attempt("admin: secret")).isEqualTo(Access.ADMIN);
        IntStream.range(0, 5).forEach(guess -> assertThat(attempt("wrong")).isEqualTo(Access.ANYONE));
        assertThatThrownBy(() -> attempt("admin: secret")).hasMessageContaining("1 s");
        nowNs.addAndGet(TimeUnit.SECONDS.toNanos(1));
        assertThat(attempt("admin: secret")).isEqualTo(Access.ADMIN);
        assertThat(attempt("")).isEqualTo(Access.ANYONE);
        assertThatThrownBy(() -> attempt("admin: secret")).hasMessageContaining("2 s");
    }

    private Access attempt(String password) {
        String login = Base64.getEncoder().encodeToString(("anyone:" + password).getBytes(UTF_8));
        return logins.accessOf(InetAddress.getLoopbackAddress(), "Basic " + login);
    }
}
