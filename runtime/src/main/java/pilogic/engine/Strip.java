package pilogic.engine;

import java.lang.invoke.MethodHandles;
import pilogic.blocks.Block;

/**
 * Eight steps of one engine. This is a template, which {@link Batches} loads once for each such eight. The JIT takes a
 * static final field as a constant, so it compiles the steps into straight code, with no loop and no dispatch.
 */
final class Strip extends Block {
    static final int LENGTH = 8;

    private static final Block FIRST = step(0);
    private static final Block SECOND = step(1);
    private static final Block THIRD = step(2);
    private static final Block FOURTH = step(3);
    private static final Block FIFTH = step(4);
    private static final Block SIXTH = step(5);
    private static final Block SEVENTH = step(6);
    private static final Block EIGHTH = step(7);

    @Override
    public void evaluate(long elapsed) {
        FIRST.evaluate(elapsed);
        SECOND.evaluate(elapsed);
        THIRD.evaluate(elapsed);
        FOURTH.evaluate(elapsed);
        FIFTH.evaluate(elapsed);
        SIXTH.evaluate(elapsed);
        SEVENTH.evaluate(elapsed);
        EIGHTH.evaluate(elapsed);
    }

    private static Block step(int index) {
        try {
            return MethodHandles.classDataAt(MethodHandles.lookup(), "_", Block.class, index);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
