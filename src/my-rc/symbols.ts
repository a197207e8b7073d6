// Some browsers, and `node:vm`, lack these symbols. The registered names below are the ones that
// esbuild's lowering of `using` falls back to, and tsc's reads whatever `Symbol` holds.
const symbols = Symbol as { dispose: symbol; asyncDispose: symbol }
symbols.dispose ??= Symbol.for('Symbol.dispose')
symbols.asyncDispose ??= Symbol.for('Symbol.asyncDispose')

export {}
