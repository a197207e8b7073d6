<script setup lang="ts">
import { ref } from 'vue'

const open = ref(false)

const keys = {
  'Ctrl+Enter': 'Run',
  'Ctrl+I': 'Show the type at the cursor',
  F8: 'Go to the next error',
  'Ctrl+Space': 'Complete a name',
  'Ctrl+/': 'Comment or uncomment',
  'Ctrl+F': 'Find and replace',
  'Ctrl+Z': 'Undo',
  'Right arrow': 'Open the fold after the cursor',
}
</script>

<template>
  <button type="button" :aria-expanded="open" @click="open = !open">Keys</button>
  <div v-if="open" class="editor-keys">
    <dl>
      <template v-for="(action, key) in keys" :key>
        <dt>{{ key }}</dt>
        <dd>{{ action }}</dd>
      </template>
    </dl>
    On a Mac, press Cmd for Ctrl, except with Space.
  </div>
</template>
