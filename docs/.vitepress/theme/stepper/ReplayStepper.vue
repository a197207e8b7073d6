<script setup lang="ts">
import { computed } from 'vue'
import type { Listing, Replay } from '../../../../src/site/browser/replay/replay.ts'
import HeapStepper from './HeapStepper.vue'
import ReplayPane from './ReplayPane.vue'
import './replay.css'

const { replay } = defineProps<{ replay: Replay }>()

const listed = (...roles: Listing['role'][]): Listing[] =>
  replay.listings.filter(({ role }) => roles.includes(role))

const panes = computed(() =>
  [
    { label: 'The test', listings: listed('test', 'helper') },
    { label: listed('my-rc').length > 0 ? 'The program' : 'Your code', listings: listed('own') },
    { label: 'Your my-rc.ts', listings: listed('my-rc') },
  ].filter(({ listings }) => listings.length > 0),
)

/** Two panes above a drawing would not fit on a screen, so their lines would rather wrap. */
const PANE_COLUMNS = 38
const trace = computed(() =>
  panes.value.length > 1 ? { ...replay.trace, columns: PANE_COLUMNS } : replay.trace,
)
</script>

<template>
  <div class="replay-stepper" :data-ending="replay.ending">
    <p v-for="note in replay.notes" :key="note" class="replay-note">{{ note }}</p>
    <HeapStepper :trace :start="replay.start" bounded>
      <template #code="{ index }">
        <div class="hs-code">
          <ReplayPane
            v-for="{ label, listings } in panes"
            :key="label"
            :label
            :listings
            :marks="
              replay.marks[index]!.filter((mark) => listings.some(({ path }) => path === mark.path))
            "
          />
        </div>
      </template>
    </HeapStepper>
  </div>
</template>
