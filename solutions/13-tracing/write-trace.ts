// The chapter shows this code, so it lives there.
export * from '../../chapters/13-tracing/write-trace.ts'
