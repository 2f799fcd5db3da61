package nestbench.model.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuoteTest {
    private static Quote quote(String fields) {
        return Quote.of(Fixtures.solve(Fixtures.job("{'format': 2, " + fields + "}"), "auto", 100), Shop.UNNAMED, null);
    }

    private static List<String> totals(Quote quote) {
        return Stream.of(quote.costs().total(), quote.net(), quote.gross())
                .map(BigDecimal::toPlainString)
                .toList();
    }

    @Test
    void theKnownCaseComesToItsPrice() {
        Quote quote = Quote.of(Fixtures.solve(Fixtures.knownCase("quote")), Shop.UNNAMED, null);
        assertThat(quote.costs().lines())
                .map(line -> line.amount().toPlainString())
                .containsExactly("96.50", "12.48", "1.83");
        assertThat(totals(quote)).containsExactly("110.81", "132.97", "158.23");
        assertThat(quote.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"EUR, 1.005, 2.02, 2.53", "JPY, 100.5, 202, 253", "KWD, 1.0005, 2.002, 2.503", "kr, 1.004, 2.00, 2.50"})
    void eachLineIsRoundedHalfUpToTheSmallestUnitBeforeItIsAdded(
            String currency, String price, String total, String net) {
        String rows =
                "{'id': 'A', 'material': 'A', 'length': 9, 'width': 9%1$s}, {'id': 'B', 'material': 'B', 'length': 9, 'width': 9%1$s}";
        assertThat(totals(quote("'quote': {'currency': '" + currency + "', 'markup': 25}, 'sheets': ["
                        + rows.formatted(", 'cost': " + price) + "], 'items': [" + rows.formatted("") + "]")))
                .containsExactly(total, net, net);
    }

    @Test
    void aBandIsPricedByTheFootInInchesAndExtrasBearNothing() {
        Quote quote = quote("""
                'unit': 'in', 'bands': [{'id': 'B', 'thickness': 0, 'overhang': 2, 'cost': 0.5}],
                'sheets': [{'id': 'S', 'length': 96, 'width': 48, 'cost': 40}],
                'items': [{'id': 1, 'length': 22, 'width': 10, 'quantity': 3, 'extra': 2, 'bands': {'length1': 'B'}}]""");
        assertThat(quote.plan().placedParts()).isEqualTo(5);
        assertThat(quote.costs().only(CostLine.Kind.BAND).total()).isEqualByComparingTo("3");
    }

    @Test
    void anUnpricedSheetIsRefusedAndAnUnpricedBandOrAnUnplacedPartIsNamed() {
        String items =
                "'items': [{'id': 1, 'length': 5, 'width': 5, 'bands': {'width1': 'Oak'}}, {'id': 2, 'length': 50, 'width': 5}]";
        assertThatThrownBy(() -> quote("'sheets': [{'id': 'S', 'length': 9, 'width': 9}], " + items))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sheet S has no price");
        assertThat(String.join(
                        " ",
                        quote("'sheets': [{'id': 'S', 'length': 9, 'width': 9, 'cost': 1}], " + items)
                                .warnings()))
                .contains("The band Oak has no price", "leaves out 1 part");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EUR | COMMA      | 1.234,50 €
            usd | POINT      | $1,234.50
            CHF | APOSTROPHE | CHF 1'234.50
            JPY | POINT      | ¥1,235
            ``  | POINT      | 1,234.50
            """)
    void anAmountIsWrittenAsTheShopDoes(String currency, NumberStyle style, String written) {
        assertThat(new Money(currency, style).format(new BigDecimal("1234.5"))).isEqualTo(written);
    }

    @Test
    void aRateHasAtMostFourPlaces() {
        assertThat(new Money("GBP", NumberStyle.POINT).formatRate(new BigDecimal("72.22500000000001")))
                .isEqualTo("£72.225");
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobsWithFinishes();
    }

    @Property(tries = 40, seed = "16")
    void theOrdersSharesAddUpToTheLastCoin(@ForAll("jobs") Job job) {
        Job shared = job.withItems(IntStream.range(0, job.items().size())
                .mapToObj(row -> job.items().get(row).withOrder("Order " + row % 3))
                .toList());
        Costs costs = Costs.of(Fixtures.solve(shared, "auto", 0), new Money("EUR", NumberStyle.POINT));
        List<BigDecimal> shares = shared.orders().stream()
                .map(order -> costs.shareOf(order).total())
                .toList();
        assertThat(shares).allMatch(share -> share.signum() >= 0);
        assertThat(shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualByComparingTo(costs.total());
    }
}
