import { openPool } from './pool.ts'

async function withoutAwait(): Promise<string> {
  await using pool = openPool()
  return pool.value.query('SELECT 1')
}

async function withAwait(): Promise<string> {
  await using pool = openPool()
  return await pool.value.query('SELECT 2')
}

console.log(await withoutAwait().catch(String))
console.log(await withAwait().catch(String))
