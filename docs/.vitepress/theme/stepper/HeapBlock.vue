<script setup lang="ts">
import { computed, useId } from 'vue'
import {
  HEADER_HEIGHT,
  LINE_HEIGHT,
  PADDING,
  TALLY_X,
  textWidth,
} from '../../../../src/site/stepper/metrics.ts'
import type { BlockPart } from '../../../../src/site/stepper/trace.ts'

const { block } = defineProps<{ block: BlockPart }>()

const EMPTY_ROOM: Partial<Record<BlockPart['state'], string>> = {
  uninitialised: 'not yet written',
  moved: 'moved out →',
}
const RADIUS = 7

const hatch = useId()
const half = computed(() => block.width / 2)
const counts = computed(() => [
  { name: 'strong', count: block.strong, by: block.strongBy, x: 0, at: 49 },
  { name: 'weak', count: block.weak, by: block.weakBy, x: half.value, at: 43 },
])
const badgeWidth = computed(() => textWidth(block.badge ?? '', 11) + 12)
const tallyWidth = computed(() => textWidth(block.tally ?? '', 11) + 12)
const room = computed(() => ({
  x: 4,
  y: HEADER_HEIGHT + 4,
  width: block.width - 8,
  height: block.previewHeight - 8,
  rx: 4,
}))
</script>

<template>
  <g
    class="hs-block"
    :class="[block.state, block.fault, block.changed && `changed-${block.changed}`]"
    :transform="`translate(${block.x} ${block.y})`"
  >
    <text class="address" x="2" y="-9">{{ block.address }}</text>
    <rect
      v-if="block.fault"
      class="ring"
      x="-3.5"
      y="-3.5"
      :width="block.width + 7"
      :height="block.height + 7"
      :rx="RADIUS + 3"
    />
    <rect class="body" :width="block.width" :height="block.height" :rx="RADIUS" />
    <path
      class="header"
      :d="`M0 ${HEADER_HEIGHT}V${RADIUS}Q0 0 ${RADIUS} 0H${block.width - RADIUS}q${RADIUS} 0 ${RADIUS} ${RADIUS}V${HEADER_HEIGHT}z`"
    />
    <path class="rule" :d="`M0 ${HEADER_HEIGHT}H${block.width}M${half} 0V${HEADER_HEIGHT}`" />

    <g
      v-for="{ name, count, by, x, at } in counts"
      :key="name"
      :class="['count', name, { changed: by }]"
      :transform="`translate(${x} 0)`"
    >
      <text class="count-name" x="9" y="21.5">{{ name }}</text>
      <text class="number" :x="at" y="23">{{ count }}</text>
      <g v-if="by" :key="count" class="by">
        <rect :x="half - 26" y="9" width="22" height="16" rx="8" />
        <text :x="half - 15" y="21" text-anchor="middle">{{ by }}</text>
      </g>
    </g>

    <template v-if="block.state !== 'freed'">
      <rect class="room" v-bind="room" />
      <template v-if="block.state === 'destroyed' || block.state === 'zombie'">
        <pattern
          :id="hatch"
          width="6"
          height="6"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <path class="hatch" :d="block.state === 'zombie' ? 'M3 0v6M0 3h6' : 'M3 0v6'" />
        </pattern>
        <rect v-bind="room" :fill="`url(#${hatch})`" />
      </template>
      <text
        v-if="EMPTY_ROOM[block.state]"
        class="absent"
        :x="half"
        :y="HEADER_HEIGHT + block.previewHeight / 2 + 4"
        text-anchor="middle"
        >{{ EMPTY_ROOM[block.state] }}</text
      >
      <template v-else>
        <text
          v-for="(line, i) in block.preview"
          :key="i"
          class="preview"
          :x="PADDING"
          :y="HEADER_HEIGHT + 19.5 + i * LINE_HEIGHT"
          >{{ line }}</text
        >
      </template>
    </template>
    <rect class="outline" :width="block.width" :height="block.height" :rx="RADIUS" />

    <g v-if="block.badge" class="badge" :transform="`translate(${block.width - badgeWidth} -22)`">
      <rect :width="badgeWidth" height="16" rx="4" />
      <text :x="badgeWidth / 2" y="12" text-anchor="middle">{{ block.badge }}</text>
    </g>
    <g v-if="block.tally" class="tally" :transform="`translate(${TALLY_X} -22)`">
      <path :d="`M0 0H${tallyWidth}V17H13L4 29L3 17H0z`" />
      <text x="6" y="12.5">{{ block.tally }}</text>
    </g>
    <text v-if="block.note" class="block-note" x="2" :y="block.height + 17"
      >↳ {{ block.note }}</text
    >
  </g>
</template>
