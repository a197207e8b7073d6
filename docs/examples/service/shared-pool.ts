import type { MyRc } from 'reinventing-rc'
import { openPool, type Pool } from './pool.ts'

async function handleRequest(shared: MyRc<Pool>, sql: string): Promise<void> {
  await using pool = shared.clone() // before the first await
  console.log(await pool.value.query(sql))
}

const pool = openPool()
const requests = [handleRequest(pool, 'SELECT 1'), handleRequest(pool, 'SELECT 2')]

await pool.dropAsync()
console.log('the server has let go')
await Promise.all(requests)
