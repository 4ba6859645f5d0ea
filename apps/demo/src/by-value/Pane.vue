<script setup lang="ts">
import { useSelector } from '@selfsame/vue'
import type { UsePage } from '../table.ts'
import Explorer from '../vue/Explorer.vue'
import Row from './Row.vue'
import * as state from './state.ts'

const query = useSelector(state.query)
const summary = useSelector(state.summary)
const usePage: UsePage = (range) => useSelector(() => state.page(...range()))
</script>

<template>
  <Explorer :query :summary :use-page :row="Row" />
</template>
