<script setup lang="ts">
// Says where the program in the editor came from, unless it is the reader's own.
import { computed } from 'vue'
import type { Program } from './use-program.ts'

const { program } = defineProps<{ program: Program }>()

const opened = computed(() => program.opened.value)
</script>

<template>
  <div v-if="opened.kind === 'draft' && opened.problem" class="pg-notice wrong" role="alert">
    <p>{{ opened.problem }} The editor shows your own draft.</p>
  </div>
  <div v-else-if="opened.kind !== 'draft'" class="pg-notice" role="status">
    <p v-if="opened.kind === 'link'">
      <strong>This program came from a link, not from the book.</strong>
      <template v-if="opened.example">
        If you changed <code>{{ opened.example.name }}</code> here, the link holds your changes.
        Otherwise read
      </template>
      <template v-else> Read </template>
      it before you run it: it runs in your browser, and can use the network.
    </p>
    <template v-else>
      <p>
        This is <code>{{ opened.example.name }}</code>, from {{ opened.example.from }}.
        <template v-if="opened.example.usesMemoryFiles">
          In the book it writes to a disk. A browser has none, so here it imports a stand-in for
          <code>node:fs</code> that keeps files in memory.
        </template>
      </p>
      <template v-if="opened.example.needsNode">
        <p>
          <strong>It needs Node.</strong> It uses <code>{{ opened.example.needsNode }}</code>, which
          a browser lacks. To run it, type this in a clone of the book:
        </p>
        <pre>npm run example -- {{ opened.id }}</pre>
      </template>
    </template>
    <div class="pg-choices">
      <strong v-if="program.isUnsaved.value">
        It is now too long for this page’s address, so a reload would lose your changes.
      </strong>
      <span v-else-if="program.isChanged.value">
        Your changes are kept only in this page’s address.
      </span>
      <span v-else>Your own draft is untouched.</span>
      <button type="button" class="pg-link" @click="program.showDraft">Go to my draft</button>
      <button type="button" class="pg-link" @click="program.keepAsDraft">Make this my draft</button>
    </div>
  </div>
</template>
