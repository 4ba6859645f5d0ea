// Loads each subpath in the arguments with `require` and with `import`.
async function load(path) {
  const required = require(`@selfsame/${path}`)
  const imported = await import(`@selfsame/${path}`)
  const names = Object.keys(imported)
  return [path, { names, same: names.every((name) => required[name] === imported[name]) }]
}

void Promise.all(process.argv.slice(2).map(load)).then((loaded) =>
  console.log(JSON.stringify(Object.fromEntries(loaded))),
)
