// The solution is the chapter's list.
export * from '../../chapters/11-real-resources/intrusive-list.ts'
