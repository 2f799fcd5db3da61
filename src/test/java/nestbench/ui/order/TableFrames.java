package nestbench.ui.order;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import nestbench.io.OperatingSystem;
import nestbench.io.UserFolder;
import nestbench.io.json.JsonFiles;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Lengths;
import nestbench.model.Size;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.main.MainView;
import nestbench.ui.main.MainViewModel;
import nestbench.ui.table.EntryTableView;

/**
 * Measures the frames of the real window while a long table of items is scrolled, chosen from and typed in. Its argument is the
 * number of rows. It does one action a frame, and prints the time from one frame to the next, which is 17 ms at the least.
 */
public final class TableFrames {
    private static final int USUAL_ROWS = 30_000;
    private static final int WARM_UP_FRAMES = 40;
    private static final int MEASURED_FRAMES = 100;

    private record Action(String name, IntConsumer atFrame) {}

    private TableFrames() {}

    public static void main(String[] arguments) throws IOException {
        int rows = arguments.length > 0 ? Integer.parseInt(arguments[0]) : USUAL_ROWS;
        UserFolder folder = new UserFolder(Files.createTempDirectory("nestbench-frames"));
        Platform.startup(() -> measure(rows, folder));
    }

    private static void measure(int rows, UserFolder folder) {
        ExecutorService workers = Executors.newCachedThreadPool();
        MainViewModel model = new MainViewModel(new ScriptedDialogs(), new Tasks(workers, Platform::runLater), folder);
        Stage stage = new Stage();
        new MainView(model, stage).show();
        model.order().load(kitchens(rows));
        System.out.printf(Locale.ROOT, "%,d rows%n%-24s %8s %8s %8s%n", rows, "ms a frame", "median", "95%", "most");
        Iterator<Action> actions = actions((EntryTableView<?>) stage.getScene().lookup("#items"), rows)
                .iterator();
        new AnimationTimer() {
            private final long[] times = new long[WARM_UP_FRAMES + MEASURED_FRAMES + 1];
            private Action action = actions.next();
            private int frame;

            @Override
            public void handle(long pulse) {
                times[frame] = System.nanoTime();
                if (frame < times.length - 1) {
                    action.atFrame().accept(frame++);
                    return;
                }
                report(action.name(), times);
                frame = 0;
                if (actions.hasNext()) {
                    action = actions.next();
                } else {
                    stop();
                    workers.shutdown();
                    Platform.exit();
                }
            }
        }.start();
    }

    /** The kitchen sample's items over and over, in many sizes and orders. */
    private static Job kitchens(int rows) {
        Job kitchen = JsonFiles.open(Path.of("samples", "kitchen.json")).job();
        return kitchen.withMatches(List.of())
                .withItems(IntStream.range(0, rows)
                        .mapToObj(row -> {
                            Item item =
                                    kitchen.items().get(row % kitchen.items().size());
                            Size size = new Size((200 + row % 997) * Lengths.ONE, (100 + row % 491) * Lengths.ONE);
                            return item.withId(String.valueOf(row + 1))
                                    .withOrder("Order " + row / 200)
                                    .withFinish(item.finish().withSize(size));
                        })
                        .toList());
    }

    private static List<Action> actions(EntryTableView<?> table, int rows) {
        return List.of(
                new Action("nothing", frame -> table.resume()),
                new Action("scroll three rows", frame -> table.scrollTo(3 * frame % rows)),
                new Action("scroll far", frame -> table.scrollTo(7919 * frame % rows)),
                new Action("choose a far cell", frame -> table.goTo(7919 * frame % rows, "length")),
                new Action("arrow down", frame -> press(table, KeyCode.DOWN, false, false)),
                new Action("shift and arrow down", frame -> press(table, KeyCode.DOWN, true, false)),
                new Action("choose all, or one", frame -> {
                    if (frame % 2 == 0) {
                        press(table, KeyCode.A, false, true);
                    } else {
                        table.goTo(rows / 2, "name");
                    }
                }),
                new Action("type a letter", frame -> type(table, "a")),
                new Action("enter a size", frame -> {
                    table.goTo(rows / 2 + frame % 5, "length");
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

    private static void report(String name, long[] times) {
        double[] sorted = IntStream.range(WARM_UP_FRAMES, times.length - 1)
                .mapToDouble(frame -> (times[frame + 1] - times[frame]) / 1e6)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-24s %8.0f %8.0f %8.0f%n",
                name,
                sorted[sorted.length / 2],
                sorted[sorted.length * 95 / 100],
                sorted[sorted.length - 1]);
    }
}
