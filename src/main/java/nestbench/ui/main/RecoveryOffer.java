package nestbench.ui.main;

import static nestbench.words.Words.tr;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import nestbench.ui.common.Dialogs;

/** Offers back the unsaved work that an earlier run left behind, one copy at a time. */
final class RecoveryOffer {
    private final Recovery recovery;
    private final DocumentViewModel document;
    private final Dialogs dialogs;
    private final ObjectProperty<Optional<Recovery.Found>> recoverable;

    RecoveryOffer(Recovery recovery, DocumentViewModel document, Dialogs dialogs) {
        this.recovery = recovery;
        this.document = document;
        this.dialogs = dialogs;
        recoverable = new SimpleObjectProperty<>(recovery.leftBehind());
    }

    /** Whether a program that crashed or was killed has left unsaved work. */
    ObservableValue<Boolean> canRecover() {
        return recoverable.map(Optional::isPresent);
    }

    void recover() {
        recoverable.get().filter(found -> document.mayClose()).ifPresent(found -> {
            document.recover(found.work());
            // The old copy goes only once this program's own is on disk.
            recovery.write();
            dropRecovered(found);
        });
    }

    void discard() {
        recoverable
                .get()
                .filter(found -> dialogs.confirm(
                        tr("Discard the unsaved work?"), tr("It cannot be brought back."), tr("Discard")))
                .ifPresent(this::dropRecovered);
    }

    private void dropRecovered(Recovery.Found found) {
        recovery.discard(found);
        recoverable.set(recovery.leftBehind());
    }
}
