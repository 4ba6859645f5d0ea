<script setup lang="ts">
import { useSelector } from '@selfsame/vue'
import type { Flight } from '../data/types.ts'
import FlightCells from '../vue/FlightCells.vue'
import { airportName } from './state.ts'

const props = defineProps<{ flight: Flight }>()
const from = useSelector(() => airportName(props.flight.origin))
const to = useSelector(() => airportName(props.flight.destination))
</script>

<template>
  <FlightCells :flight :from :to />
</template>
