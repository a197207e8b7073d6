// Apart from `instrument`, so that whoever runs a program need not load the compiler.

/** The global through which an instrumented program reaches its `Recorder`. */
export const PROBE = '__recorder'
