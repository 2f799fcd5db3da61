package nestbench.model.job;

import java.math.BigDecimal;
import nestbench.model.Numbers;

/**
 * Whom a job is quoted to, and what is added to its cost.
 *
 * @param currency a code such as EUR, a sign, or empty
 * @param markup in per cent, as is the tax
 */
public record QuoteTerms(String customer, String currency, BigDecimal markup, BigDecimal tax) {
    public static final QuoteTerms NONE = new QuoteTerms("", "", BigDecimal.ZERO, BigDecimal.ZERO);

    /** So that 20 and 20.0 are equal. */
    public QuoteTerms {
        markup = new BigDecimal(Numbers.plain(markup));
        tax = new BigDecimal(Numbers.plain(tax));
    }
}
