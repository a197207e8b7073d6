// The site's tests use the server that readers get from `book`.
export { serve } from '../../src/workshop/site/serve.ts'
