// The chapter shows this code, so it lives there.
export * from '../../chapters/02-clone-and-drop/drop-fields.ts'
