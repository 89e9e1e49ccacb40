package pilogic.hal.pi4j;

import com.pi4j.library.linuxfs.LinuxFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pilogic.hal.DeviceFiles;
import pilogic.hal.HardwareException;

/** A device file, and the native memory in which the structures for its ioctl calls are laid out. */
final class IoctlFile extends LinuxFile {
    private final ByteBuffer memory = ByteBuffer.allocateDirect(1024).order(ByteOrder.nativeOrder());
    private final IntBuffer pointers =
            ByteBuffer.allocateDirect(32).order(ByteOrder.nativeOrder()).asIntBuffer();

    /** Null until redirected, which it also is while the superclass is being constructed. */
    private volatile @Nullable Integer target;

    IoctlFile(Path path) throws IOException {
        super(path.toString(), "rw");
    }

    /** Opens a bus, or says what to do about it. */
    static IoctlFile ofBus(Path path, String group) {
        DeviceFiles.requireWritable(path, group);
        try {
            return new IoctlFile(path);
        } catch (IOException failure) {
            throw new HardwareException("cannot open " + failure.getMessage(), "allow this process to use the device");
        }
    }

    ByteBuffer memory() {
        return memory;
    }

    /** For the next call, the pointer at one offset of the memory shall point to another. */
    void point(int from, int to) {
        pointers.put(from).put(to);
    }

    /** Passes the structure at the start of the memory. */
    void call(long request) throws IOException {
        try {
            ioctl(request, memory, pointers.flip());
        } finally {
            pointers.clear();
        }
    }

    /** Sends further calls to a descriptor that this device has handed out. */
    void redirect(int descriptor) {
        target = descriptor;
    }

    @Override
    protected int getPosixFD() throws IOException {
        Integer descriptor = target;
        return descriptor == null ? super.getPosixFD() : descriptor;
    }
}
