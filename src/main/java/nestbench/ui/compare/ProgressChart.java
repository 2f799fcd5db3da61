package nestbench.ui.compare;

import static nestbench.words.Words.tr;

import java.util.List;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import nestbench.service.compare.SearchProgress;

/** How the searches gained on their first plans. It takes no room while none has. */
final class ProgressChart extends LineChart<Number, Number> {
    ProgressChart() {
        super(new NumberAxis(), new NumberAxis());
        setId("progress-chart");
        getStyleClass().add("compare-chart");
        setAnimated(false);
        getXAxis().setLabel(tr("Seconds of search"));
        getYAxis().setLabel(tr("% from the bound"));
        setAccessibleText(getYAxis().getLabel());
        managedProperty().bind(visibleProperty());
    }

    void show(List<SearchProgress> searches) {
        setVisible(!searches.isEmpty());
        getData().setAll(searches.stream().map(ProgressChart::series).toList());
    }

    private static Series<Number, Number> series(SearchProgress search) {
        Series<Number, Number> series = new Series<>();
        series.setName(search.title());
        search.moments()
                .forEach(moment -> series.getData().add(new Data<>(moment.seconds(), moment.percentFromTheBound())));
        return series;
    }
}
