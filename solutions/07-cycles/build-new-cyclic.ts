// The solution is the chapter's snapshot.
export * from '../../chapters/07-cycles/my-rc.ts'
