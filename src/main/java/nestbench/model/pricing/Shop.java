package nestbench.model.pricing;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import nestbench.model.job.Job;
import nestbench.model.job.QuoteTerms;
import org.jspecify.annotations.Nullable;

/**
 * Who sends the quotes, and on what terms.
 *
 * @param note stands under every quote, such as how long it holds
 * @param terms for a job that has none of its own; they name no customer
 */
public record Shop(
        String name,
        String address,
        String contact,
        String note,
        @Nullable Logo logo,
        QuoteTerms terms,
        NumberStyle numbers) {
    public static final Shop UNNAMED = new Shop("", "", "", "", null, QuoteTerms.NONE, NumberStyle.POINT);

    /** With the currency and the way of writing numbers that are usual there. */
    public static Shop in(Locale locale) {
        Currency currency = locale.getCountry().length() == 2
                        && Set.of(Locale.getISOCountries()).contains(locale.getCountry())
                ? Currency.getInstance(locale)
                : null;
        return new Shop(
                "",
                "",
                "",
                "",
                null,
                new QuoteTerms(
                        "", currency == null ? "" : currency.getCurrencyCode(), BigDecimal.ZERO, BigDecimal.ZERO),
                NumberStyle.of(locale));
    }

    public Shop withLogo(@Nullable Logo other) {
        return new Shop(name, address, contact, note, other, terms, numbers);
    }

    public Shop withTerms(QuoteTerms other) {
        return new Shop(name, address, contact, note, logo, other, numbers);
    }

    public QuoteTerms termsFor(Job job) {
        return Objects.requireNonNullElse(job.quote(), terms);
    }

    public Money moneyFor(Job job) {
        String currency = termsFor(job).currency();
        return new Money(currency.isBlank() ? terms.currency() : currency, numbers);
    }
}
