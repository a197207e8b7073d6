// The solution is the chapter's snapshot.
export * from '../../chapters/03-weak/my-rc.ts'
