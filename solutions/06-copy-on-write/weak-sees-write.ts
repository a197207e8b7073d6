// The solution is the chapter's snapshot.
export * from '../../chapters/06-copy-on-write/my-rc.ts'
