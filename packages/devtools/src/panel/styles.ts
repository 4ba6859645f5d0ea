export const STYLES: string = `
:host { all: initial; display: block; height: 100%; }
:host([docked]) { display: contents; }

.panel, .launcher {
  color-scheme: light;
  --page: #fff; --bar: #f4f3ee; --line: #dcdad2; --edge: #85878d; --chosen: #fff3bf; --accent: #e0ae00;
  --ink: #16181c; --quiet: #585c64; --old: #a8240f; --new: #11662f; --number: #1549b8; --other: #7a2fb0;
  background: var(--page);
  color: var(--ink);
  font: 13px/1.5 system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  .panel, .launcher {
    color-scheme: dark;
    --page: #17191e; --bar: #22252c; --line: #363b44; --edge: #7b818c; --chosen: #3b3415; --accent: #ffd11a;
    --ink: #eeece6; --quiet: #b1b6bf; --old: #ffa594; --new: #86dfa2; --number: #9dc0ff; --other: #d9b0ff;
  }
}

* { box-sizing: border-box; }
p, ul, ol, dl, dd { margin: 0; padding: 0; list-style: none; }
code, del, ins, [role=tree] { font: 12px/1.65 ui-monospace, Menlo, Consolas, monospace; text-decoration: none; }
button, input { padding: 2px 10px; border: 1px solid var(--edge); border-radius: 5px; background: var(--page); color: inherit; font: inherit; }
button, summary { cursor: pointer; }
button:hover { border-color: var(--ink); }
input { flex: 0 1 320px; min-width: 0; }
::placeholder { color: var(--quiet); }
:focus-visible { outline: 2px solid #4a7fe6; outline-offset: -2px; }

.launcher { position: fixed; right: 12px; bottom: 12px; z-index: 2147483000; padding: 5px 12px; border-radius: 16px; font-weight: 600; box-shadow: 0 2px 8px #0003; }
.dock { position: fixed; inset: auto 0 0; z-index: 2147483000; min-height: 201px; border-top: 1px solid #85878d; box-shadow: 0 -4px 16px #0002; }
[role=separator] { position: absolute; inset: -4px 0 auto; z-index: 1; height: 8px; cursor: row-resize; touch-action: none; }
.panel { container-type: inline-size; display: flex; flex-direction: column; height: 100%; min-height: 200px; max-height: 100vh; }
.bar, .tools { display: flex; flex: none; flex-wrap: wrap; gap: 0 8px; align-items: center; min-height: 36px; padding: 0 12px; border-bottom: 1px solid var(--line); }
.bar { background: var(--bar); }
.brand { margin-right: 4px; }
.view, .column { display: flex; flex: 1; flex-direction: column; min-width: 0; min-height: 0; }
.scrolls { flex: 1; min-height: 0; overflow: auto; overscroll-behavior: contain; }
.empty { padding: 24px; color: var(--quiet); text-align: center; }

[role=tablist] { display: flex; align-self: stretch; margin-right: auto; }
[role=tab] { min-height: 30px; border: 0; border-radius: 0; background: none; color: var(--quiet); }
[role=tab][aria-selected=true] { color: var(--ink); box-shadow: inset 0 -3px var(--accent); }

.timeline { display: grid; flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr); min-height: 0; }
.timeline > :only-child { grid-area: 1 / 1 / -1 / -1; }
.timeline > * + * { border-left: 1px solid var(--line); }
@container (width < 700px) {
  .timeline { grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr); }
  .timeline > * + * { border-left: 0; border-top: 1px solid var(--edge); }
}

[role=option] { display: grid; grid-template-columns: 2.8em minmax(0, 1fr) fit-content(40%) 6em; gap: 8px; align-items: center; height: 26px; padding: 0 12px; content-visibility: auto; cursor: pointer; }
[role=option] > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-variant-numeric: tabular-nums; }
[role=option] > :last-child { text-align: right; }
[role=option]:hover, [role=treeitem]:hover { background: var(--bar); }
[role=option][aria-selected=true], :focus > [role=treeitem][aria-selected=true] { background: var(--chosen); box-shadow: inset 3px 0 var(--accent); }
@media (forced-colors: active) {
  [aria-selected=true] { outline: 1px solid; outline-offset: -3px; }
}

.part { display: grid; grid-template-columns: 7em minmax(0, 1fr); gap: 8px; padding: 8px 12px; overflow-wrap: anywhere; }
.part + .part { border-top: 1px solid var(--line); }
.nested { padding-left: 16px; }
.wakes > li { margin-bottom: 6px; }
.badge { padding: 0 6px; border: 1px solid; border-radius: 9px; font-size: 11px; }
.counts { display: flex; flex-wrap: wrap; gap: 4px 24px; align-items: baseline; padding: 8px 12px; border-bottom: 1px solid var(--line); background: var(--bar); }
.counts + p { padding: 8px 12px; }
dl, dl > div { display: flex; gap: 16px; }
dl > div { gap: 6px; }

[role=treeitem] { position: relative; padding: 1px 12px 1px calc(var(--level) * 16px + 10px); overflow-wrap: anywhere; }
[aria-expanded] { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; cursor: pointer; }
[aria-expanded]::before { position: absolute; top: 7px; margin-left: -12px; border: 4px solid transparent; border-left: 6px solid var(--quiet); border-right: 0; content: ''; }
[aria-expanded=true]::before { rotate: 90deg; }

.name, dd { font-weight: 600; }
.quiet, dt, .object, .range, .undefined, .listener { color: var(--quiet); }
del { color: var(--old); }
ins, .string { color: var(--new); }
.number, .bigint, .component { color: var(--number); }
.boolean, .symbol, .function, .derived { color: var(--other); }
`
