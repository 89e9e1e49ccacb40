package pilogic.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The table of routes. In a pattern, {name} stands for one segment of the path. */
final class Routes {
    /** Answers a request. A {@link BadInputException} becomes status 400 with its errors. */
    interface Handler {
        Reply handle(Request request) throws IOException;
    }

    /** @param wanted the pattern's segments, split once, since every request is held against every route */
    record Route(String method, String pattern, List<String> wanted, Access access, Handler handler) {
        /** The segments that stand for the pattern's names, if the path fits. */
        Optional<Map<String, String>> match(List<String> segments) {
            if (wanted.size() != segments.size()) {
                return Optional.empty();
            }
            Map<String, String> named = new HashMap<>();
            for (int i = 0; i < wanted.size(); i++) {
                String part = wanted.get(i);
                if (part.startsWith("{")) {
                    named.put(part.substring(1, part.length() - 1), segments.get(i));
                } else if (!part.equals(segments.get(i))) {
                    return Optional.empty();
                }
            }
            return Optional.of(named);
        }
    }

    final Allowance allowance = new Allowance();
    private final List<Route> routes = new ArrayList<>();

    void add(String method, String pattern, Access access, Handler handler) {
        routes.add(new Route(method, pattern, List.of(pattern.substring(1).split("/", -1)), access, handler));
    }

    /** For a route that reads, and is answered in the controller itself. */
    void addPaced(String pattern, Access access, Handler handler) {
        add("GET", pattern, access, allowance.paced(handler));
    }

    List<Route> all() {
        return routes;
    }
}
