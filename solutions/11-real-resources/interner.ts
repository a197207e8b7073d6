// The solution is the chapter's interner.
export * from '../../chapters/11-real-resources/interner.ts'
