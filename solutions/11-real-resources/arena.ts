// The solution is the chapter's arena.
export * from '../../chapters/11-real-resources/arena.ts'
