package pilogic.web;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Source;
import pilogic.control.Commissioning;
import pilogic.control.Plc;
import pilogic.hal.Internal;
import pilogic.plant.LivePlant;
import pilogic.plant.Plants;

/** The simulated machine that the controller works on, while its board is simulated. */
@Internal
public final class PlantRoutes extends RouteGroup {
    /** Room for a picture of the largest size, and as much again. */
    static final int MAX_BYTES = 512 * 1024;

    private final Plc plc;
    private final Commissioning commissioning;

    public PlantRoutes(Plc plc) {
        this.plc = plc;
        commissioning = plc.commissioning();
    }

    @Override
    void addTo(Routes routes, WorkerRoutes worker) {
        routes.addPaced("/api/plant", Access.VIEWER, request -> describe());
        routes.add("PUT", "/api/plant", Access.OPERATOR, this::connect);
        routes.add("DELETE", "/api/plant", Access.OPERATOR, request -> simulate(Optional.empty()));
        routes.add(
                "POST",
                "/api/plant/restart",
                Access.OPERATOR,
                request -> simulate(Optional.of(present().anew())));
        routes.add("PUT", "/api/plant/faults/{name}", Access.OPERATOR, this::setFault);
    }

    /** The name of a shipped plant, or the text of another. A name may come as a string of JSON. */
    static String textOf(Request request) throws IOException {
        String text = Source.decode("plant", request.bytes(MAX_BYTES)).text();
        return text.contains(":") ? text : text.replace('"', ' ').strip();
    }

    private Reply describe() {
        return Reply.json(Json.object(
                "fits", LivePlant.fits(plc.board()), "plant", plc.plant().map(PlantView::describe)));
    }

    private Reply connect(Request request) throws IOException {
        String text = textOf(request);
        if (text.contains(":") && !request.isAdmin()) {
            throw new Refusal(403, "a plant of your own is a program, and takes the admin password");
        } else if (!LivePlant.fits(plc.board())) {
            throw LivePlant.misfit();
        }
        return simulate(Optional.of(new LivePlant(Plants.sent(text), Optional.empty())));
    }

    private Reply simulate(Optional<LivePlant> plant) {
        commissioning.simulate(plant);
        return describe();
    }

    private Reply setFault(Request request) throws IOException {
        LivePlant live = present();
        int fault = Refusal.ifUnknown(() -> live.plant().faultNamed(request.segment("name")));
        boolean isOn = Scalars.bit(request.json().text());
        live.setFault(fault, isOn);
        return Reply.json(Map.of("on", isOn));
    }

    private LivePlant present() {
        return commissioning.plant().orElseThrow(() -> new Refusal(404, "no plant is connected"));
    }
}
