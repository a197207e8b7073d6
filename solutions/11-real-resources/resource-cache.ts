// The solution is the chapter's cache.
export * from '../../chapters/11-real-resources/cache.ts'
