package nestbench.model.job;

import java.util.EnumSet;
import java.util.Set;
import nestbench.model.rules.Charge;
import nestbench.model.rules.Machine;
import nestbench.model.rules.StockOrder;

/** The rules of a machine and its stock, each of which a job may or may not use. */
public enum MachineRule {
    TRIMMING("trimming"),
    STRIPS("strips"),
    MIN_WASTE("minWaste"),
    DEFECTS("defects"),
    RACKS("rack"),
    STOCK_ORDER("stockOrder"),
    CHARGE("charge");

    private final String field;

    MachineRule(String field) {
        this.field = field;
    }

    /** Those that restrict this job's plans, or change their cost. */
    public static Set<MachineRule> of(Job job) {
        Set<MachineRule> used = EnumSet.allOf(MachineRule.class);
        used.removeIf(rule -> !rule.isUsedBy(job));
        return used;
    }

    /** As named in the job file. */
    public String field() {
        return field;
    }

    public boolean isUsedBy(Job job) {
        Machine machine = job.rules().machine();
        return switch (this) {
            case TRIMMING -> job.rules().countsLevels();
            case STRIPS -> machine.limitsStrips();
            case MIN_WASTE -> machine.minWaste() > 0;
            case DEFECTS -> job.allowedStock().stream().anyMatch(Stock::hasDefects);
            case RACKS -> job.items().stream().anyMatch(Item::hasRack);
            case STOCK_ORDER -> machine.stockOrder() == StockOrder.LISTED;
            case CHARGE -> machine.charge() == Charge.LENGTH;
        };
    }
}
