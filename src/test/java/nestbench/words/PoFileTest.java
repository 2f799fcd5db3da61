package nestbench.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PoFileTest {
    @Test
    void readsWhatAnEditorWrites() {
        assertThat(PoFile.read("""
                        #: ui/Menus.java
                        msgid ""
                        "A \\"long\\" "
                        "line"
                        msgstr ""
                        "Eine \\"lange\\" "
                        "Zeile"
                        msgctxt "the key"
                        msgid "Space"
                        msgstr "Leertaste"\r

                        msgid "{0} cut"
                        msgid_plural "{0} cuts"
                        msgstr[0] "{0} Schnitt"
                        msgstr[1] "{0} Schnitte"
                        """))
                .isEqualTo(Map.of(
                        "A \"long\" line",
                        List.of("Eine \"lange\" Zeile"),
                        PoFile.key("the key", "Space"),
                        List.of("Leertaste"),
                        "{0} cut",
                        List.of("{0} Schnitt", "{0} Schnitte")));
    }

    @Test
    void leavesOutWhatIsDoubtfulUnfinishedOrObsolete() {
        assertThat(PoFile.read("""
                        #, fuzzy
                        msgid "Kerf"
                        msgstr "Kerbe"

                        msgid "Trim"
                        msgstr ""

                        msgid "{0} cut"
                        msgid_plural "{0} cuts"
                        msgstr[0] "{0} Schnitt"
                        msgstr[1] ""

                        #, fuzzy
                        #~ msgid "Board"
                        #~ msgstr "Brett"

                        msgid "Grain"
                        msgstr "Maserung"
                        """)).containsOnlyKeys("Grain");
    }
}
