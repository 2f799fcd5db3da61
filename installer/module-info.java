/** The jar with all its libraries as one module, which is the form in which jlink can put it in a runtime. */
open module nestbench {
    requires java.desktop;
    requires java.logging;
    requires java.sql;
    requires jdk.charsets;
    requires jdk.unsupported;

    exports nestbench;

    uses org.apache.commons.logging.LogFactory;
    uses org.kordamp.ikonli.IkonHandler;

    provides org.kordamp.ikonli.IkonHandler with
            org.kordamp.ikonli.feather.FeatherIkonHandler;
}
