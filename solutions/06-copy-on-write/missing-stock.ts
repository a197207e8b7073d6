// The chapter shows this code, so it lives there.
export * from '../../chapters/06-copy-on-write/warehouse.ts'
