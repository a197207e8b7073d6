// Calls the `main` of an exercise's file, with no checked heap to slow it down.
import { hasNoMain } from '../../../runner/report/wording.ts'
import { Program } from '../../../runner/engine/program-run.ts'

export class MainProgram extends Program {
  protected async execute(): Promise<void> {
    const { main } = await this.load()
    if (typeof main === 'function') await main()
    else this.end({ kind: 'missing-export', message: hasNoMain('The file') })
  }
}
