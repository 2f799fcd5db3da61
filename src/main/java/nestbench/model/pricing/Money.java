package nestbench.model.pricing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;

/**
 * Rounds and writes amounts in one currency.
 *
 * @param currency an ISO code, any other sign, or empty. Only a code can have other than two decimal places
 */
public record Money(String currency, NumberStyle style) {
    private static final int USUAL_PLACES = 2;
    private static final int MOST_PLACES_OF_A_RATE = 4;

    /** Any other sign is missing from common fonts, or stands for several currencies, so its code is written. */
    private static final Map<String, String> SIGNS = Map.of("EUR", "€", "GBP", "£", "USD", "$", "JPY", "¥", "CNY", "¥");

    /** Of the currency's smallest unit. */
    public int places() {
        try {
            int places = Currency.getInstance(code()).getDefaultFractionDigits();
            return places < 0 ? USUAL_PLACES : places;
        } catch (IllegalArgumentException noCode) {
            return USUAL_PLACES;
        }
    }

    public BigDecimal round(BigDecimal amount) {
        return amount.setScale(places(), RoundingMode.HALF_UP);
    }

    /** The quotient, rounded once. */
    BigDecimal divide(BigDecimal amount, BigDecimal by) {
        return amount.divide(by, places(), RoundingMode.HALF_UP);
    }

    public String format(BigDecimal amount) {
        return withCurrency(style.format(amount, places()));
    }

    /** The price of one may be finer than the currency's smallest unit. */
    public String formatRate(BigDecimal rate) {
        int needed = rate.setScale(MOST_PLACES_OF_A_RATE, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .scale();
        return withCurrency(style.format(rate, Math.max(places(), needed)));
    }

    private String withCurrency(String number) {
        String sign = SIGNS.getOrDefault(code(), currency.strip());
        if (sign.isEmpty()) {
            return number;
        }
        return style.putsTheCurrencyLast()
                ? number + " " + sign
                : sign + (Character.isLetter(sign.charAt(sign.length() - 1)) ? " " : "") + number;
    }

    private String code() {
        return currency.strip().toUpperCase(Locale.ROOT);
    }
}
