// The solution is the chapter's first answer to this brief.
export * from '../../chapters/14-your-own-design/lease-pool.ts'
