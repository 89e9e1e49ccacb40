package pilogic.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;
import pilogic.hal.Internal;
import pilogic.hal.Kernel;

/** The state folder, which one controller at a time may use. Its files are for their owner alone. */
public final class Folder implements Disk, AutoCloseable {
    private static final int MAX_BYTES = 4 * Source.MAX_BYTES;

    private final Path path;
    private @Nullable FileChannel lock;

    // What keeps other controllers out while the lock file cannot be written.
    private @Nullable FileChannel sharedLock;
    private @Nullable Closeable folderLock;

    private Folder(Path path) {
        this.path = path;
    }

    /** A folder that cannot be written opens all the same: control must go on, and each write will say what is wrong. */
    public static Folder claim(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new BadInputException("the state folder " + path + " is a file");
        }
        Folder folder = new Folder(path);
        try {
            folder.lock();
        } catch (IOException unwritable) {
            folder.lockWithoutWriting();
        }
        return folder;
    }

    @Override
    public Optional<byte[]> read(String name) throws IOException {
        if (Files.notExists(path.resolve(name)) || !Files.isDirectory(path)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(path.resolve(name))) {
            return Optional.of(in.readNBytes(MAX_BYTES));
        }
    }

    @Override
    public void write(String name, byte[] bytes) throws IOException {
        lock();
        try (FileChannel file = create(name, CREATE, WRITE, NOFOLLOW_LINKS)) {
            ByteBuffer rest = ByteBuffer.wrap(bytes);
            while (rest.hasRemaining()) {
                file.write(rest);
            }
            // Only now, so that a file of the same size keeps its blocks.
            file.truncate(bytes.length);
        }
    }

    @Override
    public void sync(String name) throws IOException {
        force(path.resolve(name), false);
    }

    @Override
    public void rename(String from, String to) throws IOException {
        Files.move(path.resolve(from), path.resolve(to), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void delete(String name) throws IOException {
        Files.deleteIfExists(path.resolve(name));
    }

    @Override
    public void syncNames() throws IOException {
        force(path, true);
    }

    @Override
    public List<String> names() {
        return List.of(Objects.requireNonNullElse(path.toFile().list(), new String[0]));
    }

    @Override
    public void requireWritable() throws IOException {
        if (!Files.isWritable(path)) {
            throw new IOException(
                    "the state folder " + path + (Files.exists(path) ? " is read-only" : " cannot be made"));
        }
    }

    @Override
    public synchronized void close() {
        Stream.of(lock, sharedLock, folderLock).filter(Objects::nonNull).forEach(Folder::release);
        lock = null;
        sharedLock = null;
        folderLock = null;
    }

    private static void release(Closeable held) {
        try {
            held.close();
        } catch (IOException ignored) {
            // The lock ends with the process anyway.
        }
    }

    /** The shared lock keeps out controllers that can write, and the folder's those that cannot. */
    private synchronized void lockWithoutWriting() {
        boolean isTaken = false;
        try {
            sharedLock = FileChannel.open(path.resolve("lock"), READ);
            isTaken = sharedLock.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (OverlappingFileLockException heldHere) {
            isTaken = true;
        } catch (IOException absent) {
            // Then no controller that could write holds it either.
        }
        try {
            folderLock = Kernel.lock(path).orElse(null);
            isTaken |= folderLock == null;
        } catch (IOException absentOrNotLinux) {
            // Control must go on.
        }
        if (isTaken) {
            close();
            throw taken();
        }
    }

    /** The kernel drops the lock when the process dies, so none is ever left stale. */
    private synchronized void lock() throws IOException {
        if (lock != null) {
            return;
        }
        Files.createDirectories(path);
        FileChannel file = create("lock", CREATE, WRITE, NOFOLLOW_LINKS);
        Optional.ofNullable(sharedLock).ifPresent(Folder::release);
        sharedLock = null;
        try {
            if (file.tryLock() != null) {
                lock = file;
                return;
            }
        } catch (OverlappingFileLockException heldHere) {
            // Reported below, like a lock of another process.
        }
        file.close();
        throw taken();
    }

    private BadInputException taken() {
        return new BadInputException(
                "another controller is already using the state folder " + path, "stop it, or choose another --state");
    }

    private static void force(Path target, boolean withMetadata) throws IOException {
        try (FileChannel file = FileChannel.open(target, READ)) {
            file.force(withMetadata);
        }
    }

    private FileChannel create(String name, OpenOption... options) throws IOException {
        Path file = path.resolve(name);
        if (!path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return FileChannel.open(file, options);
        }
        FileAttribute<?> secret = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
        FileChannel channel = FileChannel.open(file, Set.of(options), secret);
        handOver(file);
        return channel;
    }

    /** Gives a file to the owner of its folder: after a run with sudo, the service must still be able to use it. */
    @Internal
    public static void handOver(Path file) {
        try {
            FileOwnerAttributeView owned =
                    Files.getFileAttributeView(file, FileOwnerAttributeView.class, NOFOLLOW_LINKS);
            UserPrincipal owner = Files.getOwner(file.toAbsolutePath().resolveSibling("."));
            if (!owned.getOwner().equals(owner)) {
                owned.setOwner(owner);
            }
        } catch (IOException notRoot) {
            // The file stays this user's.
        }
    }
}
