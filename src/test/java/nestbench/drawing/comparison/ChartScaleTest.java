package nestbench.drawing.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChartScaleTest {
    @Test
    void ticksAreRoundNumbers() {
        ChartScale scale = ChartScale.around(DoubleStream.of(602.3, 1698.8).summaryStatistics());
        assertThat(IntStream.rangeClosed(0, scale.steps()).mapToObj(scale::label))
                .containsExactly("500", "1,000", "1,500", "2,000");
    }

    @Test
    void everyValueLiesOnAnAxisOfAFewDistinctTicks() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 500; round++) {
            double least = random.nextInt(3) * Math.pow(10, random.nextDouble(-2, 7));
            double most = least + random.nextInt(3) * Math.pow(10, random.nextDouble(-2, 7));
            ChartScale scale = ChartScale.around(DoubleStream.of(least, most).summaryStatistics());
            assertThat(scale.share(least)).isBetween(0.0, 1.0);
            assertThat(scale.share(most)).isBetween(0.0, 1.0);
            assertThat(IntStream.rangeClosed(0, scale.steps()).mapToObj(scale::label))
                    .doesNotHaveDuplicates()
                    .hasSizeBetween(2, 8);
        }
    }
}
