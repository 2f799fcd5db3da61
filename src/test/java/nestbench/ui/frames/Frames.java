package nestbench.ui.frames;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import nestbench.Fixtures;
import nestbench.io.OperatingSystem;
import nestbench.io.UserFolder;
import nestbench.io.json.JsonFiles;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.frames.FrameTimer.Action;
import nestbench.ui.main.MainView;
import nestbench.ui.main.MainViewModel;
import nestbench.ui.main.Step;
import nestbench.ui.plan.browse.BrowserViewModel;
import nestbench.ui.table.view.EntryTableView;

/** Measures the frames of the real window while a long job and its plan are scrolled, chosen from and typed in. An argument picks actions by name. */
public final class Frames {
    private static final int ROWS = 30_000;
    private static final int FAR = 7919;

    private Frames() {}

    public static void main(String[] arguments) throws IOException {
        UserFolder folder = new UserFolder(Files.createTempDirectory("nestbench-frames"));
        Plan plan = Fixtures.solve(kitchens(), "auto", 1);
        System.out.printf(
                Locale.ROOT, "%,d rows, %,d layouts%n", ROWS, plan.layouts().size());
        Platform.startup(() -> measure(plan, folder, Pattern.compile(arguments.length > 0 ? arguments[0] : "")));
    }

    private static void measure(Plan plan, UserFolder folder, Pattern wanted) {
        ExecutorService workers = Executors.newCachedThreadPool();
        MainViewModel model = new MainViewModel(new ScriptedDialogs(), new Tasks(workers, Platform::runLater), folder);
        Stage stage = new Stage();
        new MainView(model, stage).show();
        model.order().load(plan.job());
        model.plans().load(Optional.of(plan));
        List<Action> actions = new ArrayList<>(onThePlan(model, stage.getScene()));
        actions.addAll(onTheTable(model, (EntryTableView<?>) stage.getScene().lookup("#items")));
        actions.removeIf(action -> !action.name().endsWith("nothing")
                && !wanted.matcher(action.name()).find());
        new FrameTimer(actions, () -> {
                    workers.shutdown();
                    Platform.exit();
                })
                .start();
    }

    private static List<Action> onThePlan(MainViewModel model, Scene scene) {
        BrowserViewModel browser = model.review().browser();
        ObjIntConsumer<String> scroll = (id, line) -> {
            ListView<?> list = (ListView<?>) scene.lookup(id);
            list.scrollTo(line % list.getItems().size());
        };
        return List.of(
                new Action("plan: nothing", frame -> model.step().set(Step.PLAN)),
                new Action("list: scroll a line", frame -> scroll.accept("#layouts", frame)),
                new Action("list: scroll far", frame -> scroll.accept("#layouts", FAR * frame)),
                new Action("list: next layout", frame -> browser.step(1)),
                new Action("list: a far layout", frame -> browser.step(FAR)),
                new Action("find an item", frame -> browser.find(String.valueOf(1 + FAR * frame % ROWS))),
                new Action("grid: nothing", frame -> {
                    browser.search().set("");
                    browser.asGrid().set(true);
                }),
                new Action("grid: scroll a row", frame -> scroll.accept("#layout-tiles", frame)),
                new Action("grid: scroll far", frame -> scroll.accept("#layout-tiles", FAR * frame)),
                new Action("grid: next layout", frame -> browser.step(1)));
    }

    /** The kitchen sample's items over and over, in many sizes and orders. */
    private static Job kitchens() {
        Job kitchen = JsonFiles.open(Path.of("samples", "kitchen.json")).job();
        return kitchen.withMatches(List.of())
                .withItems(IntStream.range(0, ROWS)
                        .mapToObj(row -> {
                            Item item =
                                    kitchen.items().get(row % kitchen.items().size());
                            Size size = new Size((300 + row % 997) * Lengths.ONE, (200 + row % 491) * Lengths.ONE);
                            return item.withId(String.valueOf(row + 1))
                                    .withQuantity(1)
                                    .withOrder("Order " + row / 200)
                                    .withFinish(item.finish().withSize(size));
                        })
                        .toList());
    }

    private static List<Action> onTheTable(MainViewModel model, EntryTableView<?> table) {
        return List.of(
                new Action("table: nothing", frame -> model.step().set(Step.ORDER)),
                new Action("scroll three rows", frame -> table.scrollTo(3 * frame % ROWS)),
                new Action("scroll far", frame -> table.scrollTo(FAR * frame % ROWS)),
                new Action("choose a far cell", frame -> table.goTo(FAR * frame % ROWS, "length")),
                new Action("arrow down", frame -> press(table, KeyCode.DOWN, false, false)),
                new Action("shift and arrow down", frame -> press(table, KeyCode.DOWN, true, false)),
                new Action("choose all, or one", frame -> {
                    if (frame % 2 == 0) {
                        press(table, KeyCode.A, false, true);
                    } else {
                        table.goTo(ROWS / 2, "name");
                    }
                }),
                new Action("type a letter", frame -> type(table, "a")),
                new Action("enter a size", frame -> {
                    table.goTo(ROWS / 2 + frame % 5, "length");
                    type(table, String.valueOf(300 + frame));
                    press(table, KeyCode.ENTER, false, false);
                }));
    }

    private static void press(Node table, KeyCode key, boolean shift, boolean shortcut) {
        boolean onAMac = OperatingSystem.current() == OperatingSystem.MAC;
        table.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, shift, shortcut && !onAMac, false, shortcut && onAMac));
    }

    private static void type(Node table, String text) {
        table.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, text, "", KeyCode.UNDEFINED, false, false, false, false));
    }
}
