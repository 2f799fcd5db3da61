package nestbench.ui.main;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import nestbench.service.order.Sample;
import nestbench.ui.common.Controls;

/** What stands beside a job until it has a plan: how to begin, the recent files, and the samples. */
final class StartPage extends ScrollPane {
    StartPage(MainViewModel model, Runnable focusItems) {
        VBox recent = new VBox();
        Runnable listRecent = () -> {
            recent.getChildren()
                    .setAll(model.settings().recentFiles().stream()
                            .map(file -> link(
                                    file.getFileName() + "   " + file.getParent(),
                                    () -> model.document().open(file)))
                            .toList());
            if (!recent.getChildren().isEmpty()) {
                recent.getChildren().add(0, styled(new Label(tr("Recent files")), "start-heading"));
            }
        };
        model.settings().recentFiles().subscribe(listRecent);
        listRecent.run();
        Label advice = styled(
                new Label(
                        tr(
                                "Type or paste the items, each with its material, then click Optimize. A cut list, a job or a plan can be dropped on this window.")),
                "text-muted");
        advice.setWrapText(true);
        VBox page = styled(
                new VBox(
                        Controls.builtWhenShown(
                                model.shop().isSetUp().not(), () -> new FirstStart(model.shop(), focusItems)),
                        styled(new Label(tr("No plan yet")), "title-4"),
                        advice,
                        recent,
                        styled(new Label(tr("Samples")), "start-heading")),
                "start-page");
        Sample.ALL.forEach(sample -> page.getChildren()
                .add(link(sample.title(), () -> model.document().open(sample))));
        setId("start");
        setContent(page);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    private static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setOnAction(event -> action.run());
        return link;
    }
}
