import { MyRc } from 'reinventing-rc'

// #region pool
/** Stands for a database driver's pool. It knows nothing of handles. */
export class Pool {
  #ended = false

  async query(sql: string): Promise<string> {
    await new Promise((resolve) => setTimeout(resolve))
    if (this.#ended) throw new Error(`The pool ended during ${sql}`)
    return `rows of ${sql}`
  }

  async end(): Promise<void> {
    this.#ended = true
    console.log('pool ended')
  }
}

export function openPool(): MyRc<Pool> {
  return MyRc.newAsync(new Pool(), (pool) => pool.end())
}
// #endregion
