<script>
  const { store, name } = $props()
</script>

<input bind:value={$name} aria-label="Path" />
<input bind:value={$store.user.name} aria-label="Nested" />
<p>Hello, {$store.user.name}</p>
