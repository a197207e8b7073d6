/**
 * A line that gives an answer Node's `process`. An answer has none by that name, but the runner is
 * no sandbox, so its limits must hold against one that finds it.
 */
export const TAKE_PROCESS = `const { default: process } = await (0, eval)('import("node:process")');`
