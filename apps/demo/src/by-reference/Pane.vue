<script setup lang="ts">
import Explorer from '../vue/Explorer.vue'
import Row from './Row.vue'
import { selectQuery, selectSummary } from './state.ts'
import { useStore } from './use-store.ts'

const query = useStore(selectQuery)
const summary = useStore(selectSummary)
</script>

<template>
  <Explorer :query :summary :row="Row" />
</template>
