<script setup lang="ts">
import type { Way } from '../../../../src/runner/workspace/layout.ts'

const way = defineModel<Way | undefined>()

const choices = [
  { value: 'own', text: 'My own file', title: 'One file of your design, through every stage' },
  { value: 'guided', text: 'Guided', title: 'Our file for this stage, with gaps to fill' },
]
</script>

<template>
  <div class="way-switch" role="radiogroup" aria-label="How to build it. Both files are kept.">
    <label v-for="{ value, text, title } in choices" :key="value" :title>
      <input v-model="way" type="radio" name="way" :value :disabled="!way" />
      {{ text }}
    </label>
  </div>
</template>
