// The solution is the chapter's snapshot.
export * from '../../chapters/09-hard-drops/my-rc.ts'
