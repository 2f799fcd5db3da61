package nestbench.model.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import nestbench.Fixtures;
import nestbench.Libraries;
import nestbench.model.ExtraFields;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Band;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.pricing.Shop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LibraryTest {
    private static final Library HELD = Libraries.stored();

    private static Band band(String name, int price) {
        return new Band(name, Lengths.ONE, 0, 0, BigDecimal.valueOf(price), ExtraFields.NONE);
    }

    private static Library withBands(Band... bands) {
        return new Library(Unit.MM, List.of(), List.of(bands), List.of(), Shop.UNNAMED);
    }

    @Test
    void twoPlannersEditsAreBothKept() {
        Library opened = withBands(
                band("both", 1), band("mine", 1), band("theirs", 1), band("I delete", 1), band("they delete", 1));
        Library mine = withBands(
                band("both", 2), band("mine", 2), band("theirs", 1), band("they delete", 1), band("my new", 2));
        Library theirs = withBands(
                        band("both", 3), band("mine", 1), band("theirs", 3), band("I delete", 1), band("their new", 3))
                .withShop(HELD.shop());
        assertThat(LibraryEdits.between(opened, mine).appliedTo(theirs))
                .isEqualTo(withBands(
                                band("both", 2),
                                band("mine", 2),
                                band("theirs", 3),
                                band("my new", 2),
                                band("their new", 3))
                        .withShop(HELD.shop()));
    }

    @Test
    void aChangeOfUnitIsNoEditOfAnEntry() {
        Library theirs = HELD.with(band("ABS 2", 9), Unit.MM);
        assertThat(LibraryEdits.between(HELD, HELD.in(Unit.IN)).appliedTo(theirs))
                .isEqualTo(theirs.in(Unit.IN));
    }

    @Test
    void aCustomersNameBringsTheMaterialWithItsGrainSheetsAndBand() {
        Job job = Fixtures.job(
                "{'items': [{'id': 1, 'material': 'eiche19', 'length': 700, 'width': 400, 'bands': {'length1': 'abs 2'}}]}");
        Job used = LibraryUse.withBands(LibraryUse.withMaterials(job, HELD), HELD);
        assertThat(used.items())
                .map(item -> item.material() + " " + item.shape().label() + " " + item.rotate())
                .containsExactly("Oak 19 700 × 398.5 false");
        assertThat(used.sheets()).map(Stock::id).containsExactly("S1", "S2");
        assertThat(LibraryUse.withMaterials(used, HELD)).isEqualTo(used);
    }

    @Test
    void pricesAreBroughtUpToDateInAnyUnitButAFlawedSheetKeepsItsOwn() {
        Job job = Fixtures.job("""
                {'format': 2, 'unit': 'cm', 'bands': [{'id': 'ABS 2', 'thickness': 0.1, 'cost': 1.20}], 'sheets': [
                 {'id': 'A', 'material': 'Oak 19', 'length': 280, 'width': 207, 'cost': 90},
                 {'id': 'B', 'material': 'Oak 19', 'length': 280, 'width': 207, 'cost': 40, 'defects': [{'x': 1, 'y': 1, 'length': 1, 'width': 1}]},
                 {'id': 'C', 'material': 'White 18', 'length': 280, 'width': 207},
                 {'id': 'D', 'material': 'White 18', 'length': 100, 'width': 100}]}""");
        PriceUpdate update = new PriceUpdate(job, HELD);
        assertThat(update.changes())
                .map(change -> change.what() + " " + change.after())
                .containsExactly("Oak 19, 280 × 207 96.5");
        assertThat(update.updated().catalogue()).isEqualTo(job.catalogue());
        assertThat(JobFaults.of(update.updated())).isEmpty();
        assertThat(new PriceUpdate(update.updated(), HELD).changes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Unit.class)
    void everyExampleMachineCutsAPlainOrder(Unit unit) {
        Job job = Fixtures.job(
                        "{'sheets': [{'id': 'S', 'length': 200, 'width': 150}], 'items': [{'id': 1, 'length': 40, 'width': 30, 'quantity': 3}]}")
                .withUnit(unit);
        Library examples = Library.starting(unit, Shop.UNNAMED);
        assertThat(examples.machines())
                .allSatisfy(machine -> assertThat(
                                Fixtures.solve(LibraryUse.withMachine(job, examples, machine.name()), "auto", 0)
                                        .unplaced())
                        .isEmpty());
    }
}
