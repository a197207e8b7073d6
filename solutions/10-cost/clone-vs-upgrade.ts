// The chapter shows this code, so it lives there.
export * from '../../chapters/10-cost/clone-vs-upgrade.ts'
