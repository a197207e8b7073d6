// The solution is the chapter's snapshot.
export * from '../../chapters/05-unique-access/my-rc.ts'
