package pilogic.store;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import pilogic.hal.Internal;

/** A flat folder of files. Nothing that is done to it is sure to outlive a power cut until it has been synced. */
public interface Disk {
    Optional<byte[]> read(String name) throws IOException;

    void write(String name, byte[] bytes) throws IOException;

    /** Makes a file's content last. */
    void sync(String name) throws IOException;

    /** Replaces the target in one step. */
    void rename(String from, String to) throws IOException;

    void delete(String name) throws IOException;

    /** Makes the names last. */
    void syncNames() throws IOException;

    List<String> names() throws IOException;

    /** Throws if a write could not work. It writes nothing. */
    @Internal
    default void requireWritable() throws IOException {}
}
