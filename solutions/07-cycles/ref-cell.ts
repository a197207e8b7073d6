// The chapter shows this code, so it lives there.
export * from '../../chapters/07-cycles/ref-cell.ts'
