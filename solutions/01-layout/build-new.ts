// The solution is the chapter's snapshot.
export * from '../../chapters/01-layout/my-rc.ts'
