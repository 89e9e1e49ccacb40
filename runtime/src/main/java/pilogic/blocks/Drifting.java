package pilogic.blocks;

import pilogic.hal.Internal;

/** A cell that runs on with time, as {@code ta} does. Its block is quiet meanwhile, unless something reads it. */
@Internal
public class Drifting extends Cell {}
