package org.uctp.spark;

import java.util.Arrays;
import javassist.ClassPool;
import javassist.CtClass;

/** Runs Spark's own master or worker, without its web page, and no longer than the process that started it. */
final class Daemon {
    private Daemon() {}

    /** Takes the main class, and then its arguments. */
    public static void main(String[] arguments) throws Exception {
        // No setting turns off the page of a master or a worker, so the method that opens its port is emptied.
        CtClass page = ClassPool.getDefault().get("org.apache.spark.ui.WebUI");
        page.getDeclaredMethod("bind").setBody("{}");
        page.toClass(Class.forName("org.apache.spark.ui.WebUIPage"));

        ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(1));
        Class.forName(arguments[0]).getMethod("main", String[].class).invoke(null, (Object)
                Arrays.copyOfRange(arguments, 1, arguments.length));
    }
}
