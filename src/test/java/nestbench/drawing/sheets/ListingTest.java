package nestbench.drawing.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import nestbench.drawing.sheets.Listing.Entry;
import nestbench.drawing.sheets.Listing.Line;
import nestbench.drawing.surface.Colour;
import org.junit.jupiter.api.Test;

class ListingTest {
    @Test
    void noColumnEndsUnderAHeadingOrInsideAnEntryAndNoEntryIsLost() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            List<Entry> entries = new ArrayList<>();
            for (int list = 0; list < 3; list++) {
                entries.add(Entry.heading("Heading", ""));
                random.ints(random.nextInt(1, 9), 1, 9)
                        .forEach(words -> entries.add(Entry.toTick("word ".repeat(words), "", Colour.PAPER)));
            }
            Listing listing = new Listing(entries, 124, 3, (text, style) -> text.length());
            List<List<Line>> columns = new ArrayList<>();
            while (listing.hasMore()) {
                columns.addAll(listing.takeColumns(Listing.LINE_HEIGHT * random.nextInt(3, 12)));
            }

            assertThat(columns)
                    .extracting(column -> column.get(column.size() - 1))
                    .allMatch(line -> line.isLast() && !line.entry().isHeading());
            assertThat(columns.stream()
                            .flatMap(List::stream)
                            .filter(Line::isFirst)
                            .map(Line::entry))
                    .isEqualTo(entries);
        }
    }
}
