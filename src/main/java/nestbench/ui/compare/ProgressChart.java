package nestbench.ui.compare;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import javafx.geometry.Side;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import nestbench.model.Goal;
import nestbench.model.Job;
import nestbench.model.Plan;
import nestbench.model.Summary;
import nestbench.service.Trial;

/** How near each method had come to the best bound at each moment of its search. Zero is a proved optimum. */
final class ProgressChart extends LineChart<Number, Number> {
    ProgressChart() {
        super(new NumberAxis(), new NumberAxis());
        setId("progress-chart");
        setAnimated(false);
        getXAxis().setLabel(tr("Seconds"));
        getYAxis().setLabel(tr("% from the bound"));
        setAccessibleText(getYAxis().getLabel());
        setLegendSide(Side.RIGHT);
    }

    void show(List<Trial> trials) {
        getData()
                .setAll(trials.stream()
                        .filter(trial -> trial.plan().isPresent())
                        .map(trial -> series(trial, target(trial.job(), trials)))
                        .toList());
    }

    /** The tightest bound that any run of this job has proved; with none, its best plan stands in. */
    private static double target(Job job, List<Trial> trials) {
        List<Summary> summaries = trials.stream()
                .filter(trial -> trial.job().equals(job))
                .flatMap(trial -> trial.plan().stream())
                .map(Plan::summary)
                .toList();
        DoubleStream bounds =
                summaries.stream().map(Summary::bound).filter(Objects::nonNull).mapToDouble(BigDecimal::doubleValue);
        return job.goal() == Goal.FILL
                ? bounds.min()
                        .orElseGet(() -> summaries.stream()
                                .mapToDouble(summary -> summary.value().doubleValue())
                                .max()
                                .orElseThrow())
                : bounds.max()
                        .orElseGet(() -> summaries.stream()
                                .mapToDouble(summary -> summary.costInAll().doubleValue())
                                .min()
                                .orElseThrow());
    }

    private static Series<Number, Number> series(Trial trial, double target) {
        Series<Number, Number> series = new Series<>();
        series.setName(trial.name());
        trial.progress()
                .forEach(mark -> series.getData()
                        .add(new Data<>(
                                mark.seconds(), target == 0 ? 0 : 100 * Math.abs(mark.objective() - target) / target)));
        return series;
    }
}
