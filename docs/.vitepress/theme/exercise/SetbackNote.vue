<script setup lang="ts">
// Names the stage at which the own file stops, and offers a way past it.
import { withBase } from 'vitepress'
import { computed } from 'vue'
import type { Journey, Setback } from './use-journey.ts'

const props = defineProps<{ setback: Setback; journey: Journey }>()
defineEmits<{ catchUp: []; bringBack: [id: string] }>()

const stage = computed(() => props.setback.stage)
/** What stands before and after the stage's name. */
const words = computed(() => props.setback.text.split(`\`${stage.value.id}\``))
</script>

<template>
  <div class="setback" :class="{ broke: setback.broke }">
    <span
      >{{ words[0] }}<a :href="withBase(stage.href)">{{ stage.id }}</a
      >{{ words[1] }}</span
    >
    <button
      v-if="journey.lastPassOf(stage.id)"
      type="button"
      class="bench-button"
      @click="$emit('bringBack', stage.id)"
    >
      Bring back its last pass
    </button>
    <button v-else-if="!setback.broke" type="button" class="bench-button" @click="$emit('catchUp')">
      Catch up with our file
    </button>
  </div>
</template>
