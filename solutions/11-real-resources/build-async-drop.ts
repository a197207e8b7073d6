// The solution is the chapter's snapshot.
export * from '../../chapters/11-real-resources/my-rc.ts'
