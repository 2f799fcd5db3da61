package nestbench.ui.pictures;

import nestbench.drawing.surface.Colour;
import nestbench.model.rules.Charge;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.StockOrder;
import nestbench.model.rules.Trimming;

/** What each rule's picture shows. Amber is what the rule is about, and blue is a cut or a measure. */
public final class RuleSketches {
    private RuleSketches() {}

    /** Two stages, and in one piece the cuts that may follow them. */
    public static void trimming(Sketch sketch, Trimming trimming) {
        sketch.waste(0, 0, 100, 100);
        sketch.part(0, 0, 36, 45);
        sketch.part(0, 45, 36, 55);
        sketch.part(36, 66, 64, 34);
        switch (trimming) {
            case ANY -> {
                sketch.litPart(36, 22, 44, 44);
                sketch.cut(80, 0, 80, 66);
                sketch.cut(36, 22, 80, 22);
            }
            case NONE -> sketch.litPart(36, 0, 64, 66);
            case ONCE -> {
                sketch.litPart(36, 0, 44, 66);
                sketch.cut(80, 0, 80, 66);
            }
            case SPLIT -> {
                sketch.litPart(36, 0, 38, 66);
                sketch.litPart(74, 0, 26, 66);
                sketch.cut(74, 0, 74, 66);
            }
        }
    }

    public static void firstStrips(Sketch upright, FirstCut firstCut) {
        Sketch sketch = strips(upright, firstCut);
        sketch.litPart(26, 0, 46, 100);
        sketch.cut(26, 0, 26, 100);
        sketch.cut(72, 0, 72, 100);
        sketch.measure(29, 50, 69, 50);
    }

    public static void secondStrips(Sketch upright, FirstCut firstCut) {
        Sketch sketch = strips(upright, firstCut);
        sketch.litPart(26, 24, 46, 50);
        sketch.cut(26, 24, 72, 24);
        sketch.cut(26, 74, 72, 74);
        sketch.measure(49, 28, 49, 70);
    }

    private static Sketch strips(Sketch upright, FirstCut firstCut) {
        Sketch sketch = firstCut == FirstCut.LENGTH ? upright.turned() : upright;
        sketch.part(0, 0, 26, 100);
        sketch.part(26, 0, 46, 100);
        sketch.part(72, 0, 28, 100);
        return sketch;
    }

    public static void leastWaste(Sketch sketch) {
        sketch.waste(0, 0, 100, 100);
        sketch.part(0, 0, 40, 100);
        sketch.part(40, 0, 30, 56);
        sketch.part(40, 56, 60, 44);
        sketch.measure(72, 28, 98, 28);
        sketch.measure(85, 3, 85, 53);
    }

    public static void defect(Sketch sketch) {
        sketch.waste(0, 0, 100, 100);
        sketch.part(0, 0, 38, 100);
        sketch.part(38, 56, 26, 44);
        sketch.part(64, 0, 36, 100);
        sketch.defect(45, 20, 12, 20);
    }

    public static void cutAtDefect(Sketch sketch, boolean through) {
        double strip = through ? 51 : 66;
        sketch.waste(0, 0, 100, 100);
        sketch.part(0, 56, 51, 44);
        sketch.part(0, 0, 34, 56);
        sketch.part(strip, 56, 34, 44);
        sketch.defect(43, 16, 16, 24);
        sketch.cut(strip, 0, strip, 100);
    }

    public static void racks(Sketch sketch) {
        sketch.block(0, 38, 32, 38, Colour.ofItem(1), "A1");
        sketch.block(0, 0, 32, 38, Colour.ofItem(0), "B1");
        sketch.block(32, 0, 28, 76, Colour.ofItem(1), "A2");
        sketch.block(60, 38, 40, 38, Colour.ofItem(0), "B2");
        sketch.block(60, 0, 40, 38, Colour.ofItem(1), "A3");
        sketch.arrow(0, 92, 100, 92);
    }

    /** A pile from the side, with the next sheet drawn out of it. */
    public static void pile(Sketch sketch, StockOrder order) {
        int next = order == StockOrder.LISTED ? 0 : 2;
        for (int sheet = 0; sheet < 4; sheet++) {
            sketch.block(
                    sheet == next ? 20 : 0,
                    sheet * 25,
                    60,
                    23,
                    Colour.ofItem(sheet == next ? 1 : 0),
                    String.valueOf(sheet + 1));
        }
        sketch.arrow(83, next * 25 + 12, 99, next * 25 + 12);
    }

    /** The last sheet, over the length that is paid for. */
    public static void charge(Sketch sketch, Charge charge) {
        sketch.waste(0, 0, 100, 76);
        sketch.part(0, 0, 28, 76);
        sketch.part(28, 26, 24, 50);
        if (charge == Charge.LENGTH) {
            sketch.block(52, 0, 48, 76, Colour.PAPER, "");
            sketch.cut(52, 0, 52, 76);
        }
        sketch.measure(0, 92, charge == Charge.LENGTH ? 52 : 100, 92);
    }
}
