/** The jar with all its libraries as one module, which is the form in which jlink can put it in a runtime. */
open module nestbench {
    requires java.desktop;
    requires java.logging;
    requires java.sql;
    requires jdk.charsets;
    // Without it every country would seem to write 1,234.56, and a new shop would start with that style.
    requires jdk.localedata;
    requires jdk.unsupported;

    exports nestbench;

    uses org.apache.commons.logging.LogFactory;
    uses org.apache.logging.log4j.spi.Provider;
    uses org.apache.logging.log4j.util.PropertySource;
    uses org.kordamp.ikonli.IkonHandler;

    provides org.kordamp.ikonli.IkonHandler with
            org.kordamp.ikonli.feather.FeatherIkonHandler;
}
