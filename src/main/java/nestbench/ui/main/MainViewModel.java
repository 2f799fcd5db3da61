package nestbench.ui.main;

import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import nestbench.io.json.Opened;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.optimize.OptimizeViewModel;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.ExportViewModel;
import nestbench.ui.plan.PlanViewModel;

/** The view models of one window, joined up. */
public final class MainViewModel {
    private final StringProperty status = new SimpleStringProperty("Ready");
    private final StringProperty warnings = new SimpleStringProperty("");
    private final OrderViewModel order = new OrderViewModel();
    private final PlanViewModel plans = new PlanViewModel(order.job());
    private final OptimizeViewModel optimizer;
    private final ExportViewModel exporter;
    private final DocumentViewModel document;

    public MainViewModel(Dialogs dialogs, Tasks tasks) {
        optimizer = new OptimizeViewModel(order, plans, dialogs, tasks, status::set);
        exporter = new ExportViewModel(plans, dialogs, tasks, status::set);
        document = new DocumentViewModel(order, dialogs, tasks, status::set);
        document.whenReplaced(this::jobReplaced);
    }

    public OrderViewModel order() {
        return order;
    }

    public PlanViewModel plans() {
        return plans;
    }

    public OptimizeViewModel optimizer() {
        return optimizer;
    }

    public ExportViewModel exporter() {
        return exporter;
    }

    public DocumentViewModel document() {
        return document;
    }

    public ReadOnlyStringProperty status() {
        return status;
    }

    /** What was odd about the file that is open, a line each. */
    public ReadOnlyStringProperty warnings() {
        return warnings;
    }

    /** Says whether the window may close, and if so ends any search. */
    public boolean close() {
        boolean closing = document.mayClose();
        if (closing) {
            optimizer.abandon();
        }
        return closing;
    }

    private void jobReplaced(Opened opened) {
        optimizer.abandon();
        plans.clear();
        if (opened.plan() != null) {
            plans.show(opened.plan());
        }
        warnings.set(String.join("\n", opened.warnings()));
    }
}
