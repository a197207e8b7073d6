import { collectCycles, traced } from 'reinventing-rc/tracing'
import { Panel, Theme } from '../over-reporting-trace.ts'

using theme = traced(new Theme('teal'))
const dialog = traced(new Panel(theme))
dialog.value.link(dialog)
dialog.drop()

console.log(collectCycles())
console.log(theme.value.colour)
