package org.shorecast.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.loader.jar.NestedJarFile;
import org.springframework.boot.loader.launch.JarLauncher;

/**
 * The jar's main class. Spring Boot's launcher opens over a hundred libraries, which takes longer than a short run of
 * {@code encode} or {@code decode}. For those two, this loader opens a library only when a class is missing; it serves
 * no resources. The build copies this one class file to the root of the jar, so it may use no other of ours.
 */
public final class Launcher extends ClassLoader {
    private static final String CLASSES = "BOOT-INF/classes/";
    private static final String LIBRARIES = "BOOT-INF/lib/";

    /** Only the order of the search: a class in any other library is found too. */
    private static final List<String> LIKELY = List.of("picocli-", "jackson-core-3", "jackson-databind-3", "jts-core-");

    static {
        registerAsParallelCapable();
    }

    private final File file;
    private final JarFile jar;
    private final List<JarFile> opened = new ArrayList<>();
    private final Deque<String> unopened = new ArrayDeque<>();

    private Launcher(File file) throws IOException {
        super(getPlatformClassLoader());
        this.file = file;
        this.jar = new JarFile(file, false);
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(LIBRARIES) && !entry.isDirectory()) {
                enqueue(entry.getName());
            }
        }
    }

    public static void main(String[] args) throws Exception {
        if (args.length == 0 || !(args[0].equals("encode") || args[0].equals("decode"))) {
            JarLauncher.main(args);
            return;
        }
        // Picocli would look for Groovy, and so have every library opened.
        System.setProperty("picocli.disable.closures", "true");
        new Launcher(ownJar())
                .loadClass("org.shorecast.cli.Shorecast")
                .getMethod("main", String[].class)
                .invoke(null, (Object) args);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String path = name.replace('.', '/') + ".class";
        try {
            ZipEntry own = jar.getEntry(CLASSES + path);
            if (own != null) {
                return define(name, jar, own);
            }
            JarFile library = libraryWith(path);
            if (library != null) {
                return define(name, library, library.getEntry(path));
            }
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
        throw new ClassNotFoundException(name);
    }

    private synchronized @Nullable JarFile libraryWith(String path) throws IOException {
        for (int i = 0; i < opened.size() || !unopened.isEmpty(); i++) {
            if (i == opened.size()) {
                opened.add(new NestedJarFile(file, unopened.remove()));
            }
            if (opened.get(i).getEntry(path) != null) {
                return opened.get(i);
            }
        }
        return null;
    }

    private Class<?> define(String name, JarFile from, ZipEntry entry) throws IOException {
        try (InputStream in = from.getInputStream(entry)) {
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length);
        }
    }

    private void enqueue(String library) {
        for (String likely : LIKELY) {
            if (library.startsWith(likely, LIBRARIES.length())) {
                unopened.addFirst(library);
                return;
            }
        }
        unopened.addLast(library);
    }

    private static File ownJar() throws URISyntaxException {
        return new File(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }
}
