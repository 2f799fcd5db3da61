package nestbench.cli;

import java.util.stream.Collectors;
import nestbench.words.Language;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a language's code from a flag. */
final class LanguageCodes implements ITypeConverter<Language> {
    @Override
    public Language convert(String code) {
        return Language.of(code)
                .orElseThrow(() -> new TypeConversionException("there is no language \"" + code + "\"; choose from "
                        + Language.all().stream().map(Language::code).collect(Collectors.joining(", "))));
    }
}
