// The memory of a kernel that works a window at a time. AssemblyScript imports this file too.

/** Input bytes a call: a multiple of every codec's block, and small enough to stay in L1 cache. */
export const WINDOW = 15360;

/** Static tables lie below. The gap after the window lets vectors run past its end. */
export const INPUT = 2048;

/** Room for three windows. */
export const OUTPUT = 18432;
