// @throws count out of range
import { allocate } from 'reinventing-rc/heap'

const block = allocate('Ada')
block.strong -= 1
