// The solution is the chapter's files, which a reader gets joined into one.
export * from '../../chapters/13-tracing/index.ts'
