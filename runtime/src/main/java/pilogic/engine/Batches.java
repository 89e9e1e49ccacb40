package pilogic.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import pilogic.blocks.Block;

/**
 * Joins neighbouring steps of one class into a {@link Batch}. The JIT inlines a call only where it has met one or two
 * classes, so a single loop over all steps would pay for a virtual call at each. Here every class of step gets its own
 * copy of the loop, which is compiled with that class's code inside it.
 */
final class Batches {
    /** Beyond this, straight code would outgrow the processor's caches and take the JIT too long. */
    static final int MAX_IN_STRIPS = 512;

    /** Read once, since an upgrade may replace the jar under a running controller. */
    private static final byte[] BATCH = read("Batch.class");

    private static final byte[] STRIP = read("Strip.class");

    private static final ClassValue<Constructor<? extends Block>> COPIES = new ClassValue<>() {
        @Override
        protected Constructor<? extends Block> computeValue(Class<?> stepClass) {
            return copyOfBatch();
        }
    };

    private Batches() {}

    /** Evaluating the result is the same as evaluating the steps one after another. */
    static Block[] of(List<Block> steps) {
        List<Block> batches = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= steps.size(); end++) {
            if (end == steps.size()
                    || steps.get(end).getClass() != steps.get(first).getClass()) {
                batches.add(join(steps.subList(first, end).toArray(Block[]::new)));
                first = end;
            }
        }
        return batches.toArray(Block[]::new);
    }

    /** As {@link #of}, but quicker once compiled. That compiling is for these very steps, so it pays only in a long run. */
    static Block[] inStrips(List<Block> steps) {
        int whole = steps.size() - steps.size() % Strip.LENGTH;
        List<Block> strips = new ArrayList<>();
        for (int first = 0; first < whole; first += Strip.LENGTH) {
            strips.add(strip(steps.subList(first, first + Strip.LENGTH)));
        }
        strips.addAll(steps.subList(whole, steps.size()));
        return strips.toArray(Block[]::new);
    }

    private static Block strip(List<Block> steps) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(STRIP, steps, true)
                    .lookupClass()
                    .asSubclass(Block.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static Block join(Block[] alike) {
        try {
            return alike.length == 1
                    ? alike[0]
                    : COPIES.get(alike[0].getClass()).newInstance((Object) alike);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static Constructor<? extends Block> copyOfBatch() {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(BATCH, true)
                    .lookupClass()
                    .asSubclass(Block.class)
                    .getDeclaredConstructor(Block[].class);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static byte[] read(String template) {
        try (InputStream in = requireNonNull(Batches.class.getResourceAsStream(template))) {
            return in.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
