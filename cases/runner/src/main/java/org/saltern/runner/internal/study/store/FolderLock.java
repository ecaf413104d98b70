package org.saltern.runner.internal.study.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.files.FileFailures;

/** Keeps every other study out of a folder, whether of this process or another. A kill releases it. */
final class FolderLock implements AutoCloseable {
    static final String FILE = ".saltern-lock";

    /** POSIX drops a process's lock when any channel on the file closes, so a second must not even be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    static FolderLock of(Path folder) throws IOException {
        Path real = folder.toRealPath();
        if (!HELD.add(real)) {
            throw inUse(folder);
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(real.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            if (!locked) {
                throw inUse(folder);
            }
            return new FolderLock(real, channel);
        } catch (OverlappingFileLockException heldUnderAnotherClassLoader) {
            throw inUse(folder);
        } finally {
            if (!locked) {
                if (channel != null) {
                    channel.close();
                }
                HELD.remove(real);
            }
        }
    }

    private static InvalidInputException inUse(Path folder) {
        return FileFailures.at(
                folder,
                "a study is running already in this folder; wait for it to end, or choose another output folder");
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(folder);
        }
    }
}
