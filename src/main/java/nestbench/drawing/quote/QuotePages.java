package nestbench.drawing.quote;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.CostCaptions;
import nestbench.drawing.quote.PageFlow.Column;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.PaperSize;
import nestbench.drawing.surface.TextMetrics;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.job.QuoteTerms;
import nestbench.model.pricing.CostLine;
import nestbench.model.pricing.Logo;
import nestbench.model.pricing.Money;
import nestbench.model.pricing.Quote;
import nestbench.model.pricing.Shop;

/** A quote as a shop sends it: the letterhead, the customer, the parts at their finished sizes, and the price. */
public final class QuotePages {
    private static final TextStyle BODY = TextStyle.plain(9.5);
    private static final double LOGO_HEIGHT = 54;
    private static final double LOGO_SHARE = 0.36;
    private static final double GAP = 20;
    private static final double HEIGHT_OF_THE_TOTALS = 110;

    private final Quote quote;
    private final Money money;
    private final CostCaptions words;
    private final PageFlow flow;

    private QuotePages(Quote quote, PageFlow flow) {
        this.quote = quote;
        this.flow = flow;
        money = quote.costs().money();
        words = new CostCaptions(money, quote.plan().job().unit());
    }

    public static List<Page> of(Quote quote, boolean breakdown, PaperSize paper, LocalDate date, TextMetrics metrics) {
        QuotePages pages = new QuotePages(quote, new PageFlow(paper, metrics));
        String title = tr(
                "Quote {0}",
                quote.plan().id()
                        + (quote.order() == null
                                ? ""
                                : "-" + (quote.plan().job().orders().indexOf(quote.order()) + 1)));
        pages.addLetterhead();
        pages.addTitle(title, date);
        new QuotedParts(quote, pages.words, BODY).addTo(pages.flow);
        pages.flow.skip(GAP);
        if (breakdown) {
            pages.addBreakdown();
        }
        pages.addPrice(breakdown);
        return pages.flow.pages(Captions.joined(quote.shop().name(), title));
    }

    private void addLetterhead() {
        Shop shop = quote.shop();
        Box room = flow.room();
        flow.text(shop.name(), TextStyle.strong(15), 1 - LOGO_SHARE - 0.04);
        flow.text(shop.address(), TextStyle.faint(9), 1 - LOGO_SHARE - 0.04);
        flow.text(shop.contact(), TextStyle.faint(9), 1 - LOGO_SHARE - 0.04);
        Logo logo = shop.logo();
        if (logo != null) {
            double width = Math.min(LOGO_SHARE * room.width(), LOGO_HEIGHT * logo.aspect());
            Box box = new Box(room.right() - width, room.y(), width, width / logo.aspect());
            flow.paint(surface -> surface.picture(logo.png(), box));
            flow.skip(Math.max(0, box.bottom() - flow.room().y()));
        }
        flow.skip(flow.room().y() > room.y() ? 1.5 * GAP : 0);
    }

    /** The job's name and customer may be another order's, so a quote for one order gives that order's name alone. */
    private void addTitle(String title, LocalDate date) {
        String customer =
                quote.order() == null || quote.order().isBlank() ? quote.terms().customer() : quote.order();
        flow.text(title, TextStyle.strong(20), 1);
        flow.text(date.toString(), TextStyle.faint(9.5), 1);
        flow.skip(GAP / 2);
        flow.text(customer.isBlank() ? "" : tr("For {0}", customer), TextStyle.strong(11), 1);
        flow.text(quote.order() == null ? quote.plan().job().name() : "", TextStyle.plain(11), 1);
        flow.skip(GAP / 2);
    }

    /** What has no price is left out, as it adds nothing. */
    private void addBreakdown() {
        List<CostLine> lines = quote.costs().only(line -> line.rate() != null).lines();
        flow.keepTogether(HEIGHT_OF_THE_TOTALS + 2 * BODY.size() * Math.min(10, lines.size() + 1));
        flow.startTable(List.of(
                new Column(tr("Material and work"), 0.5, false),
                new Column(tr("Qty"), 0.15, true),
                new Column(tr("Price"), 0.17, true),
                new Column(tr("Amount"), 0.18, true)));
        lines.forEach(line -> flow.row(
                List.of(words.name(line), words.quantity(line), words.rate(line), money.format(line.amount())),
                BODY,
                Colour.RULE));
    }

    private void addPrice(boolean breakdown) {
        QuoteTerms terms = quote.terms();
        flow.keepTogether(HEIGHT_OF_THE_TOTALS);
        flow.startTable(List.of(new Column("", 0.75, true), new Column("", 0.25, true)));
        if (breakdown && terms.markup().signum() > 0) {
            addAmount(tr("Subtotal"), quote.costs().total());
            addAmount(tr("Markup, {0}%", money.style().format(terms.markup())), quote.markup());
        }
        if (terms.tax().signum() > 0) {
            addAmount(tr("Net price"), quote.net());
            addAmount(tr("Tax, {0}%", money.style().format(terms.tax())), quote.tax());
        }
        flow.row(List.of(tr("Total"), money.format(quote.gross())), TextStyle.strong(12), Colour.INK);
        flow.skip(GAP);
        flow.text(quote.shop().note(), TextStyle.plain(9), 1);
    }

    private void addAmount(String name, BigDecimal amount) {
        flow.row(List.of(name, money.format(amount)), BODY, Colour.PAPER);
    }
}
