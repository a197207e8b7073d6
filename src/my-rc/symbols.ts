// Some browsers, and `node:vm`, lack these symbols. The registered names below are the ones that
// esbuild's lowering of `using` falls back to, and tsc's reads whatever `Symbol` holds.
const symbols = Symbol as { dispose: symbol; asyncDispose: symbol }
symbols.dispose ??= Symbol.for('Symbol.dispose')
symbols.asyncDispose ??= Symbol.for('Symbol.asyncDispose')

/** The method by which `console.log` asks an object to describe itself, in Node, Deno and Bun. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom')

/** A getter on cells and strong handles: the value that disposing of them now would destroy. */
export const OWNED: unique symbol = Symbol()
