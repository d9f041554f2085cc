package org.uctp.spark;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real standalone master and two workers of one core each, as processes that listen on 127.0.0.1 only. */
final class Standalone implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("uctp.root", ".")).toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private static final Path MODULE = ROOT.resolve("org.uctp.spark");
    private static final Path JAR = MODULE.resolve("target/uctp-spark.jar");
    private static final String HOST = "127.0.0.1";
    /** Another version of Spark is tested by naming the folder of its jars. */
    private static final Path JARS = Path.of(System.getProperty("uctp.spark.jars", MODULE + "/target/jars"));

    private final Path home;
    private final String url;
    private final List<Process> daemons = new ArrayList<>();

    /** Returns when both workers have joined. They get Spark's jars, and neither UCTP nor the caller's files. */
    Standalone(Path folder) throws IOException, InterruptedException {
        home = Files.createDirectories(folder);
        Files.createSymbolicLink(home.resolve("jars"), JARS.toAbsolutePath());
        int port = closedPort();
        url = "spark://" + HOST + ":" + port;
        try {
            start("master", "master.Master", "--port", Integer.toString(port));
            await("master", "I have been elected leader", 1);
            for (String name : List.of("worker1", "worker2")) {
                start(name, "worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", name, url);
            }
            await("master", "Registering worker", 2);
        } catch (IOException | InterruptedException e) {
            close();
            throw e;
        }
    }

    /** A port on which nothing listens. */
    private static int closedPort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            return socket.getLocalPort();
        }
    }

    /** The command on this cluster, started as the launcher starts it, with a compiler option and Spark's settings. */
    ProcessBuilder uctp(String command, String compiler, String... settings) {
        List<String> words = new ArrayList<>(List.of(settings));
        words.addAll(List.of(compiler, "-Dspark.executor.extraJavaOptions=" + compiler, "org.uctp.cli.Uctp"));
        words.addAll(arguments(command));
        return java(JAR, words);
    }

    /** The command on this cluster, through the class that the script spark-submit starts. */
    ProcessBuilder submit(String command) {
        List<String> words = new ArrayList<>(List.of(QUICK_START, logging(), "org.apache.spark.deploy.SparkSubmit"));
        words.addAll(List.of("--master", url, "--conf", "spark.executor.extraJavaOptions=" + QUICK_START));
        words.add(JAR.toString());
        words.addAll(arguments(command));
        return java(home.resolve("conf"), words);
    }

    private List<String> arguments(String command) {
        return List.of((command + " --spark " + url).split(" "));
    }

    private static String logging() {
        return "-Dlog4j2.configurationFile=" + MODULE.resolve("src/main/resources/org/uctp/spark/log4j2.properties");
    }

    /** Java with Spark on its class path, and one more entry. */
    private ProcessBuilder java(Path entry, List<String> words) {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "@" + MODULE.resolve("java.options"),
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + home,
                "-cp",
                home.resolve("jars") + File.separator + "*" + File.pathSeparator + entry));
        command.addAll(words);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return builder;
    }

    private void start(String name, String mainClass, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                QUICK_START,
                logging(),
                "-Ductp.spark.log=info",
                "-Dspark.master.rest.enabled=false",
                Daemon.class.getName(),
                "org.apache.spark.deploy." + mainClass,
                "--host",
                HOST));
        words.addAll(List.of(arguments));
        daemons.add(java(MODULE.resolve("target/test-classes"), words)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile())
                .start());
    }

    private void await(String name, String text, int times) throws IOException, InterruptedException {
        Path log = home.resolve(name + ".log");
        while (Files.readAllLines(log).stream()
                        .filter(line -> line.contains(text))
                        .count()
                < times) {
            if (!daemons.stream().allMatch(Process::isAlive)) {
                throw new IOException("the cluster did not start; the master says:\n" + Files.readString(log));
            }
            Thread.sleep(100);
        }
    }

    String url() {
        return url;
    }

    /** As if its machine had lost power: the worker dies with its executor. */
    void killWorker() {
        kill(daemons.remove(daemons.size() - 1));
    }

    /** The workers then start new ones. */
    void killExecutors() {
        daemons.stream().flatMap(Process::descendants).toList().forEach(ProcessHandle::destroyForcibly);
    }

    private static void kill(Process daemon) {
        List<ProcessHandle> executors = daemon.descendants().toList();
        daemon.destroyForcibly().onExit().join();
        executors.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() throws IOException {
        daemons.forEach(Standalone::kill);
        Files.delete(home.resolve("jars"));
    }
}
