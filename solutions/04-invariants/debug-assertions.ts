// The solution is the snapshot of chapter 4.
export * from '../../chapters/04-invariants/my-rc.ts'
