package pilogic.notify;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;

/** People who are told by mail. The mail library is loaded only when the first is sent. */
final class Mailbox extends Receiver {
    private static final String EXAMPLE = "write smtp://USER:PASSWORD@HOST:587?to=you@example.org&from=plc@example.org";
    private static final Pattern MAIL_ADDRESS = Pattern.compile("[\\w!#$%&'*+/=?^`{|}~.-]+@[\\w.-]+");

    final List<String> to;
    final String from;

    private Mailbox(SecretUrl address) {
        super(address);
        to = address.values("to").stream()
                .flatMap(list -> Arrays.stream(list.split(",")))
                .map(String::strip)
                .toList();
        if (to.isEmpty() || address.path.length() > 1) {
            throw new BadInputException("the URL must say with ?to= who gets the mail", EXAMPLE);
        } else if (!Arrays.stream(address.query.split("&")).allMatch(pair -> pair.matches("(to|from)=.*|tls=off"))) {
            throw new BadInputException("a mail URL takes only to=, from= and tls=off", EXAMPLE);
        }
        from = address.values("from").stream()
                .findFirst()
                .orElse(MAIL_ADDRESS.matcher(address.user).matches() ? address.user : to.get(0));
        if (!Stream.concat(to.stream(), Stream.of(from)).allMatch(MAIL_ADDRESS.asMatchPredicate())) {
            throw new BadInputException("to= or from= is not a mail address", EXAMPLE);
        }
    }

    static Receiver at(SecretUrl address) {
        return new Mailbox(address);
    }

    @Override
    AttemptResult send(Notice notice) {
        return Smtp.send(this, notice);
    }
}
