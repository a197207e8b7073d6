/** Written by `docs/.vitepress/assets/plugin.ts`. */
declare module 'virtual:assets' {
  const urls: Record<'compiler' | 'run' | 'types' | 'book-files' | 'type-files', string>
  export default urls
}
