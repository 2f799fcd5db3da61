package nestbench.io.cutlist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.cutlist.cells.ListFile;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.geometry.Unit;

/** Short ways to read a list, and to say what came of it. In texts, "¶" is a line end and "→" a tab. */
final class Lists {
    private Lists() {}

    static CutList read(String text) {
        return read(text, Choices.NONE, Destination.NEW_ORDER);
    }

    static CutList read(String text, Choices choices, Destination destination) {
        ListFile file = ListFile.ofText("list", text.replace('¶', '\n').replace('→', '\t'));
        return CutList.read(file.cells(Framing.UNKNOWN, destination.target()), choices, destination);
    }

    static CutList read(byte[] bytes) {
        return CutList.read(
                new ListFile("list", bytes).cells(Framing.UNKNOWN, Target.ITEMS), Choices.NONE, Destination.NEW_ORDER);
    }

    /** Such as "Side 720x560 4 Oak grain + Ø140 500"; a unit other than mm comes first. */
    static String items(CutList list) {
        assertThat(list.isReady()).as(notes(list)).isTrue();
        return (list.job().unit() == Unit.MM ? "" : list.job().unit().symbol() + ": ")
                + list.job().items().stream()
                        .map(item -> Stream.of(
                                        item.name(),
                                        item.shape().label().replace(" × ", "x"),
                                        "" + item.quantity(),
                                        item.material(),
                                        item.rotate() ? "" : "grain")
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" + "));
    }

    /** The bands of each item, such as "ABS|||ABS". */
    static String bands(CutList list) {
        assertThat(list.isReady()).as(notes(list)).isTrue();
        return list.job().items().stream()
                .map(item -> String.join("|", item.bands().all()))
                .collect(Collectors.joining(" + "));
    }

    static String notes(CutList list) {
        return Notice.of(list).stream()
                .map(notice -> notice.first().kind() + " " + notice.text())
                .collect(Collectors.joining("\n"));
    }
}
