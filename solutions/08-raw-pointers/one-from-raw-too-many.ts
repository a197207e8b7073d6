// The chapter shows this code, so it lives there.
export * from '../../chapters/08-raw-pointers/one-from-raw-too-many.ts'
