// The solution is the chapter's snapshot.
export * from '../../chapters/08-raw-pointers/my-rc.ts'
