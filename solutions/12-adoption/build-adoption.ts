// The solution is the chapter's files, which a reader gets joined into one.
export * from '../../chapters/12-adoption/index.ts'
