// The solution is the chapter's shared file.
export * from '../../chapters/11-real-resources/shared-file.ts'
