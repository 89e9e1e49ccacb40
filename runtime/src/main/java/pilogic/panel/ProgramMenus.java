package pilogic.panel;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.language.Language;
import pilogic.program.Program;

/** The menus of programming mode: Program.. and Setup.. */
final class ProgramMenus {
    private static final int NAME_LENGTH = 16;
    private static final Kind STOP_LEVEL = Kind.number(0, 1000);
    private static final String ON_STOP = "on-stop";

    private final UnsavedEdit unsavedEdit;

    ProgramMenus(UnsavedEdit unsavedEdit) {
        this.unsavedEdit = unsavedEdit;
    }

    Page program(String title) {
        return Menus.of(
                now -> now.say(title),
                ProgramPages.End.PAGE,
                List.of(
                        new Menus.Item(Language.key("Edit.."), (now, menu) -> edit(menu)),
                        new Menus.Item(Language.key("Clear Prg"), this::clear)));
    }

    Page setup(String title) {
        return Menus.of(
                now -> now.say(title),
                ProgramPages.End.PAGE,
                List.of(
                        new Menus.Item(Language.key("Time Zone"), this::regions),
                        new Menus.Item(Language.key("StartScreen"), this::startScreen)));
    }

    private Page edit(Page back) {
        return Menus.of(
                now -> "",
                back,
                List.of(
                        new Menus.Item(Language.key("Edit Prg"), this::circuit),
                        new Menus.Item(Language.key("Edit Name"), this::name),
                        new Menus.Item(Language.key("AQ in Stop"), this::analogOutputs),
                        new Menus.Item(Language.key("Memory?"), (now, menu) -> new MemoryPage(menu))));
    }

    private Page circuit(Moment now, Page back) {
        if (!unsavedEdit.hasWork()) {
            return begin(now);
        }
        return Menus.of(
                later -> later.say("Edit not saved"),
                back,
                List.of(
                        new Menus.Item(Language.key("Go on editing"), (then, menu) -> begin(then)),
                        new Menus.Item(
                                Language.key("Discard edit"),
                                (then, menu) -> Menus.question(
                                        Language.key("Discard edit?"), unsavedEdit::discard, back, menu))));
    }

    private Page begin(Moment now) {
        unsavedEdit.open(now);
        return new CircuitPage(unsavedEdit, this::program);
    }

    private Page clear(Moment now, Page back) {
        return Menus.of(
                later -> later.say("Clear Prg?"),
                back,
                List.of(
                        new Menus.Item(Language.key("No"), (then, menu) -> back),
                        new Menus.Item(Language.key("Yes"), (then, menu) -> {
                            unsavedEdit.clear(now.program());
                            return unsavedEdit.saved(this::program);
                        })));
    }

    private Page name(Moment now, Page back) {
        WheelRow draft = WheelRows.letters(now.program().name().replaceAll("\\p{Cc}", " "), NAME_LENGTH);
        return new ValuePage(
                later -> later.say("Edit Name"),
                draft,
                then -> draft.isChanged() && !draft.text().isBlank()
                        ? set(then, sketch -> sketch.with(Tree.text(draft.text().strip()), "name"), this::program)
                        : back,
                back);
    }

    private Page analogOutputs(Moment now, Page back) {
        Program program = now.program();
        List<Chooser.Option> options = Stream.of(Connector.Kind.AQ, Connector.Kind.NAQ)
                .flatMap(kind -> kind.all().stream())
                .filter(output -> program.mentions().containsKey(output)
                        || (output.kind() == Connector.Kind.AQ && output.offset() < 2))
                .map(output -> new Chooser.Option(
                        output.toString(),
                        later -> output + " " + stopValue(output, later),
                        then -> stopChoice(output, back)))
                .toList();
        return Chooser.of(now.say("AQ in Stop"), options, 0, back);
    }

    private static String stopValue(Connector output, Moment now) {
        Long value = now.program().onStop().get(output);
        return value == null ? now.say("Last") : value.toString();
    }

    private Page stopChoice(Connector output, Page back) {
        BiFunction<Moment, String, Page> write = (now, value) -> set(
                now, sketch -> sketch.with(Tree.text(value), ON_STOP, sketch.keyIn(ON_STOP, output)), this::program);
        BiFunction<Moment, Page, Page> defined = (now, menu) -> {
            long value = now.program().onStop().getOrDefault(output, 0L);
            Kind kind =
                    output.kind() == Connector.Kind.AQ && STOP_LEVEL.nearest(value) == value ? STOP_LEVEL : Kind.ANALOG;
            WheelRow draft = WheelRows.of(kind, value, 0, false);
            return new ValuePage(
                    later -> output.toString(),
                    draft,
                    then -> write.apply(then, WheelRows.valueOf(draft, kind, 0)),
                    menu);
        };
        return Menus.of(
                now -> output + ": " + stopValue(output, now),
                back,
                List.of(
                        new Menus.Item(Language.key("Defined"), defined),
                        new Menus.Item(Language.key("Last"), (now, menu) -> write.apply(now, ""))));
    }

    private Page regions(Moment now, Page back) {
        Map<String, List<String>> regions = ZoneId.getAvailableZoneIds().stream()
                .filter(zone ->
                        zone.matches("(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.+"))
                .sorted()
                .collect(Collectors.groupingBy(
                        zone -> zone.substring(0, zone.indexOf('/')), TreeMap::new, Collectors.toList()));
        String current = now.program().zone().map(ZoneId::getId).orElse("");
        List<Chooser.Option> options = new ArrayList<>();
        options.add(new Chooser.Option("", later -> later.say("System's zone"), then -> setZone(then, "")));
        options.add(Chooser.Option.of("UTC", "UTC", then -> setZone(then, "UTC")));
        int first = current.equals("UTC") ? 1 : 0;
        for (Map.Entry<String, List<String>> region : regions.entrySet()) {
            List<String> zones = region.getValue();
            first = zones.contains(current) ? options.size() : first;
            options.add(Chooser.Option.of(
                    region.getKey(),
                    region.getKey(),
                    then -> Chooser.of(
                            region.getKey(),
                            zones.stream().map(this::city).toList(),
                            zones.indexOf(current),
                            regions(then, back))));
        }
        return Chooser.of(now.zone().getId(), options, first, back);
    }

    private Chooser.Option city(String zone) {
        String city = zone.substring(zone.indexOf('/') + 1).replace('_', ' ');
        return Chooser.Option.of(city.substring(0, 1), city, now -> setZone(now, zone));
    }

    private Page setZone(Moment now, String zone) {
        return set(now, sketch -> sketch.with(Tree.text(zone), "zone"), this::setup);
    }

    private Page startScreen(Moment now, Page back) {
        BiFunction<Moment, String, Page> write = (then, screen) ->
                set(then, sketch -> sketch.with(Tree.text(screen), "layout", StatusScreens.START), this::setup);
        List<Chooser.Option> options = List.of(
                new Chooser.Option("clock", later -> later.say("Clock"), then -> write.apply(then, "")),
                new Chooser.Option(
                        "inputs", later -> later.say("Input DI"), then -> write.apply(then, StatusScreens.INPUTS)));
        return Chooser.of(now.say("StartScreen"), options, StatusScreens.first(now.program()), back);
    }

    private Page set(Moment now, UnaryOperator<Sketch> change, Function<String, Page> menu) {
        unsavedEdit.set(now, change);
        return unsavedEdit.saved(menu);
    }
}
