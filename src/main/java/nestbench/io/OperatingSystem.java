package nestbench.io;

/** The kinds of system whose conventions differ. Any other Unix is taken for Linux. */
public enum OperatingSystem {
    LINUX,
    MAC,
    WINDOWS;

    public static OperatingSystem current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Mac") ? MAC : name.startsWith("Windows") ? WINDOWS : LINUX;
    }
}
