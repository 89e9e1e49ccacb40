package pilogic.web;

import java.util.TreeSet;
import pilogic.boards.Connector;
import pilogic.control.Controller;
import pilogic.control.Mode;
import pilogic.control.Snapshot;
import pilogic.control.Status;

/** The controller in Prometheus' text format. Labels hold connectors alone, never a user's words. */
final class Metrics {
    private final StringBuilder text = new StringBuilder();

    private Metrics() {}

    static String of(Controller controller, boolean isAdmin) {
        Snapshot now = controller.snapshot();
        Status status = controller.status();
        Status.Timing timing = status.timing();
        Metrics metrics = new Metrics();
        metrics.one("running", "gauge", "1 in RUN, 0 in STOP", now.mode() == Mode.RUN ? 1 : 0);
        metrics.one("scans_total", "counter", "Scans since the start", now.count());
        metrics.one("scan_overruns_total", "counter", "Scans that ended after the next was due", timing.overruns());
        metrics.one("faults_total", "counter", "Faults of the scan", timing.faults());
        metrics.one("cycle_seconds", "gauge", "The scan period", timing.cycleMillis() / 1e3);
        metrics.spread("scan_duration_seconds", "How long a scan takes", timing.duration());
        metrics.spread("scan_lateness_seconds", "How long after its deadline a scan begins", timing.lateness());
        metrics.one("alarms", "gauge", "Present alarms", status.alarms().size());
        metrics.one("forces", "gauge", "Forced connectors", now.forces().size());
        metrics.one("clock_trusted", "gauge", "1 while the clock can be believed", now.isClockTrusted() ? 1 : 0);
        metrics.head("signal", "gauge", "The connectors that the program uses");
        for (Connector connector : new TreeSet<>(now.program().mentions().keySet())) {
            if (!StateView.isHidden(now.layout().signal(connector), now.layout(), isAdmin)) {
                metrics.sample("signal{connector=\"" + connector + "\"}", now.get(connector));
            }
        }
        return metrics.text.toString();
    }

    private void one(String name, String type, String help, Number value) {
        head(name, type, help);
        sample(name, value);
    }

    private void spread(String name, String help, Status.Spread spread) {
        head(name, "summary", help);
        sample(name + "{quantile=\"0.5\"}", spread.medianNs() / 1e9);
        sample(name + "{quantile=\"0.99\"}", spread.p99Ns() / 1e9);
        sample(name + "{quantile=\"1\"}", spread.maxNs() / 1e9);
    }

    private void head(String name, String type, String help) {
        text.append("# HELP pilogic_").append(name).append(' ').append(help).append('\n');
        text.append("# TYPE pilogic_").append(name).append(' ').append(type).append('\n');
    }

    private void sample(String name, Number value) {
        text.append("pilogic_").append(name).append(' ').append(value).append('\n');
    }
}
