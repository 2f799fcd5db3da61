package nestbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class OpenedFilesTest extends ApplicationTest {
    @Test
    void aJobThatTheDesktopAsksForIsOpened() {
        List<Path> opened = new CopyOnWriteArrayList<>();
        interact(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler usual = glass.getEventHandler();
            OpenedFiles.sendTo(opened::add);
            glass.getEventHandler()
                    .handleOpenFilesAction(glass, 0, new String[] {"nestbench.jar", "/jobs/Hall.nestbench"});
            glass.setEventHandler(usual);
        });
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(opened).containsExactly(Path.of("/jobs/Hall.nestbench"));
    }
}
