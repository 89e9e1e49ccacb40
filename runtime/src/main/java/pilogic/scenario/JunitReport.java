package pilogic.scenario;

import java.util.List;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Scalars;
import pilogic.program.XmlText;

/** Outcomes in the XML that build servers read: a test suite for each scenario file. */
public final class JunitReport {
    private final StringBuilder suites = new StringBuilder();
    private int tests;
    private int failures;
    private int errors;

    public void add(String file, List<Outcome> outcomes) {
        int failed = (int) outcomes.stream().filter(each -> !each.hasPassed()).count();
        openSuite(file, outcomes.size(), failed, 0);
        for (Outcome outcome : outcomes) {
            addCase(file, outcome.scenario().name(), outcome.nanos(), "failure", outcome.failures());
        }
        suites.append("  </testsuite>\n");
    }

    public void addUnreadable(String file, List<Problem> problems) {
        openSuite(file, 1, 0, 1);
        addCase(file, "reading the file", 0, "error", problems);
        suites.append("  </testsuite>\n");
    }

    public String xml() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts(tests, failures, errors) + ">\n"
                + suites + "</testsuites>\n";
    }

    private void openSuite(String file, int run, int failed, int unreadable) {
        tests += run;
        failures += failed;
        errors += unreadable;
        suites.append("  <testsuite" + attribute("name", file) + counts(run, failed, unreadable) + ">\n");
    }

    private void addCase(String file, String name, long nanos, String element, List<Problem> problems) {
        suites.append("    <testcase" + attribute("classname", file) + attribute("name", name))
                .append(attribute("time", Scalars.format(nanos / 1_000_000, 3)));
        if (problems.isEmpty()) {
            suites.append("/>\n");
            return;
        }
        String details = problems.stream().map(Problem::summary).collect(Collectors.joining("\n"));
        suites.append(">\n      <" + element
                        + attribute("message", problems.get(0).message()) + ">")
                .append(XmlText.escape(details))
                .append("</" + element + ">\n    </testcase>\n");
    }

    private static String counts(int run, int failed, int unreadable) {
        return attribute("tests", run) + attribute("failures", failed) + attribute("errors", unreadable);
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + XmlText.escape(value.toString()) + "\"";
    }
}
