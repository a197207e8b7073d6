/** Stands in for a database connection. It says when it opens and closes, and takes time to. */
export async function connect(name: string): Promise<AsyncDisposable> {
  console.log(`opening ${name}`)
  await aMoment()
  return {
    async [Symbol.asyncDispose]() {
      console.log(`closing ${name}`)
      await aMoment()
      console.log(`closed ${name}`)
    },
  }
}

function aMoment(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve))
}
