// The solution is the chapter's snapshot.
export * from '../../chapters/02-clone-and-drop/my-rc.ts'
