// The chapter shows this code, so it lives there.
export * from '../../chapters/12-adoption/self-owning-array.ts'
