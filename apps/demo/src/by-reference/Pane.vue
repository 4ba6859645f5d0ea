<script setup lang="ts">
import type { UsePage } from '../table.ts'
import Explorer from '../vue/Explorer.vue'
import Row from './Row.vue'
import { selectQuery, selectSummary } from './state.ts'
import { useStore } from './use-store.ts'

const query = useStore(selectQuery)
const summary = useStore(selectSummary)
const usePage: UsePage = (range) => useStore((state) => selectSummary(state).rows.slice(...range()))
</script>

<template>
  <Explorer :query :summary :use-page :row="Row" />
</template>
