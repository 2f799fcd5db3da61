package nestbench.io.grid;

import static nestbench.words.Words.tr;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a text's encoding. A cut list has too few letters for a statistical detector, which takes short GBK for
 * Windows-1252, so this goes by the headings and by where the letters stand.
 */
public final class Encodings {
    private static final Charset GBK = Charset.forName("GB18030");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset CENTRAL_EUROPEAN = Charset.forName("windows-1250");
    private static final Charset TURKISH = Charset.forName("windows-1254");

    /** The encodings that are recognised; any other has to be named. */
    public static final List<Charset> USUAL = List.of(
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            GBK,
            WESTERN,
            CYRILLIC,
            CENTRAL_EUROPEAN,
            TURKISH);

    private static final int BYTES_FOR_HEADINGS = 8_192;
    private static final int BYTES_FOR_LETTERS = 1 << 20;
    private static final char UNDECODABLE = '\uFFFD';

    /** Runs of bytes outside ASCII, as seen through ISO 8859-1. */
    private static final Pattern HIGH_BYTES = Pattern.compile("[\\x80-\\xff]++");

    private static final Pattern CYRILLIC_WORD =
            Pattern.compile("[\\xc0-\\xff\\xa8\\xb8\\xaa\\xba\\xaf\\xbf\\xb2\\xb3]{3,}+");

    /** Common Chinese characters start with no byte above this one. Small Cyrillic letters all do. */
    private static final char LAST_COMMON_LEAD_BYTE = 0xd7;

    private static final int MOST_BYTES_ALIKE_BY_CHANCE = 4;

    /** Polish and Czech letters, which in Windows-1252 would be signs such as ³ and ¹ inside a word. */
    private static final Pattern CENTRAL_EUROPEAN_LETTER = Pattern.compile(
            "[\\xb3\\xb9\\xbf\\x9f\\x9d](?<=[A-Za-z\\xc0-\\xff].)(?:(?<![mM]\\xb3)|(?=[a-z]))|[\\xa3\\xa5\\xaf\\x8f](?=[A-Za-z\\xc0-\\xff])");

    /** Turkish letters, which in Windows-1252 would be Icelandic ones. */
    private static final Pattern TURKISH_LETTER = Pattern.compile("[\\xd0\\xdd\\xde\\xf0\\xfd\\xfe]");

    private Encodings() {}

    /** The second argument counts the headings that a decoding shows. */
    public static Charset detect(byte[] bytes, ToIntFunction<String> knownWords) {
        Optional<Charset> evident = evident(bytes);
        if (evident.isPresent()) {
            return evident.get();
        }
        Charset likely = likeliest(bytes);
        ToIntFunction<Charset> score = charset ->
                knownWords.applyAsInt(new String(bytes, 0, Math.min(bytes.length, BYTES_FOR_HEADINGS), charset));
        return Stream.of(likely, StandardCharsets.UTF_8, GBK, WESTERN, CYRILLIC, CENTRAL_EUROPEAN, TURKISH)
                .distinct()
                .reduce((best, other) -> score.applyAsInt(other) > score.applyAsInt(best) ? other : best)
                .orElseThrow();
    }

    public static String decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8)
                && text.indexOf(UNDECODABLE) >= 0
                && likeliest(bytes).equals(charset)) {
            text = withStrayAccents(bytes);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Says so if the encoding was a guess, or does not fit, and shows a word by which the planner can tell. */
    public static Optional<Note> doubt(String text, Charset charset, boolean guessed) {
        int broken = text.indexOf(UNDECODABLE);
        if (broken >= 0) {
            return Optional.of(Note.onList(
                    Note.Kind.DOUBT,
                    Note.Topic.ENCODING,
                    tr(
                            "Some letters are not {0} and are lost, as in \"{1}\"; check the encoding.",
                            charset, around(text, broken))));
        }
        if (!guessed || charset.name().startsWith("UTF")) {
            return Optional.empty();
        }
        return IntStream.range(0, text.length())
                .filter(index -> text.charAt(index) > '~')
                .mapToObj(index -> Note.onList(
                        Note.Kind.REMARK,
                        Note.Topic.ENCODING,
                        tr(
                                "The text is read as {0}. If \"{1}\" looks wrong, choose another encoding.",
                                charset, around(text, index))))
                .findFirst();
    }

    /** For UTF-8 in which an older editor has changed a few words. */
    private static String withStrayAccents(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, text, true).isError()) {
            text.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return text.flip().toString();
    }

    private static String around(String text, int index) {
        int start = index;
        while (start > Math.max(0, index - 12) && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return text.substring(start, Math.min(text.length(), index + 12)).split("[\\p{Cc},;|\"]", 2)[0];
    }

    /** By a byte-order mark, by the zeros that UTF-16 puts beside every digit, or because all is ASCII. */
    private static Optional<Charset> evident(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, BYTES_FOR_HEADINGS), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start.startsWith("\u00ff\u00fe")) {
            return Optional.of(start.startsWith("\0\0", 2) ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        int[] zeros = new int[2];
        IntStream.range(0, start.length()).filter(index -> bytes[index] == 0).forEach(index -> zeros[index % 2]++);
        if (8 * Math.abs(zeros[0] - zeros[1]) > start.length()) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return firstHighByte(bytes) == bytes.length ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    private static Charset likeliest(byte[] bytes) {
        int from = Math.max(0, firstHighByte(bytes) - 1);
        int length = Math.min(bytes.length - from, BYTES_FOR_LETTERS);
        String asUtf8 = new String(bytes, from, length, StandardCharsets.UTF_8);
        long broken = asUtf8.chars().filter(letter -> letter == UNDECODABLE).count();
        if (asUtf8.chars().filter(letter -> letter > 0x7f).count() > 2 * broken) {
            return StandardCharsets.UTF_8;
        }
        // Chinese comes in pairs of high bytes. An accent is one, or a few inside a word.
        String raw = new String(bytes, from, length, StandardCharsets.ISO_8859_1);
        int chineseOverWestern = HIGH_BYTES
                .matcher(raw)
                .results()
                .mapToInt(run -> run.group().length() >= 4
                                || (run.group().length() == 2
                                        && !isLowerCaseAt(raw, run.start() - 1)
                                        && !isLowerCaseAt(raw, run.end()))
                        ? 1
                        : -1)
                .sum();
        if (HIGH_BYTES
                        .matcher(raw)
                        .results()
                        .mapToInt(run -> voteForCyrillic(run.group()))
                        .sum()
                > 0) {
            return CYRILLIC;
        }
        if (chineseOverWestern > 0) {
            return GBK;
        }
        return CENTRAL_EUROPEAN_LETTER.matcher(raw).find()
                ? CENTRAL_EUROPEAN
                : TURKISH_LETTER.matcher(raw).find() ? TURKISH : WESTERN;
    }

    /** A run of two bytes may be anything, and one alone is an accent, or a Cyrillic x between sizes. */
    private static int voteForCyrillic(String run) {
        if (!CYRILLIC_WORD.matcher(run).matches()) {
            return run.length() == 2 || run.equals("\u00f5") ? 0 : -1;
        }
        long rare = IntStream.range(0, run.length() / 2)
                .filter(pair -> run.charAt(2 * pair) > LAST_COMMON_LEAD_BYTE)
                .count();
        boolean capitals = run.chars().allMatch(letter -> letter >= 0xc0 && letter <= 0xdf);
        return run.length() % 2 == 1
                        || 4 * rare >= run.length()
                        || (capitals && run.length() > MOST_BYTES_ALIKE_BY_CHANCE)
                ? 2
                : -2;
    }

    private static boolean isLowerCaseAt(String text, int index) {
        return index >= 0
                && index < text.length()
                && text.charAt(index) != 'x'
                && Character.isLowerCase(text.charAt(index));
    }

    private static int firstHighByte(byte[] bytes) {
        int index = 0;
        while (index < bytes.length && bytes[index] >= 0) {
            index++;
        }
        return index;
    }
}
