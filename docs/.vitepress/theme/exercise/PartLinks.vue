<script setup lang="ts">
// Where the parts cannot stand side by side, these keep them one tap apart.

/** Where the reader left the task, so that coming back does not cost them their place. */
let readingAt = 0

function go(event: Event, id: string): void {
  event.preventDefault()
  const answer = document.getElementById('the-starter')!.getBoundingClientRect()
  if (id !== 'the-task' && answer.top > innerHeight / 2) readingAt = scrollY
  const part = document.getElementById(id)!
  part.tabIndex = -1
  part.focus({ preventScroll: true })
  if (id === 'the-task') scrollTo(0, readingAt)
  else part.scrollIntoView()
}

const parts = { 'the-task': 'Task', 'the-starter': 'Code', 'run-the-tests': 'Result' }
</script>

<template>
  <!-- VitePress's router leaves the links in `vp-raw` alone. -->
  <nav class="part-links vp-raw" aria-label="Parts of this exercise">
    <a v-for="(text, id) in parts" :key="id" :href="`#${id}`" @click="go($event, id)">{{ text }}</a>
  </nav>
</template>
