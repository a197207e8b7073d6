// The chapter shows this code, so it lives there.
export * from '../../chapters/13-tracing/over-reporting-trace.ts'
