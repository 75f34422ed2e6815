export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1c2128; --faint: #59636e; --line: #d8dee4;
  --link: #0a58ca; --error: #c4232f; --warning: #8f5e00; --good: #1a7236; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0f1318; --card: #181e25; --ink: #e4e9ef; --faint: #9aa5b1; --line: #323b45;
    --link: #79b8ff; --error: #ff8580; --warning: #e3b341; --good: #62d27a; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 64rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; background: var(--page); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 .5rem; font-size: 1.6rem; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; }
p { margin: .3rem 0; }
a { color: var(--link); }
code, pre { font: .875rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
.error { --tone: var(--error); } .warning { --tone: var(--warning); } .good { --tone: var(--good); }
.remark:not(.plain), .severity { color: var(--tone); font-weight: 600; }
.faint { color: var(--faint); font-size: .875rem; }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
.chart { padding: .5rem; }
.chart a { display: grid; grid-template-columns: 21rem 1fr 9.5rem; gap: 0 .75rem; align-items: center;
  padding: .25rem .5rem; border-radius: 4px; color: inherit; text-decoration: none; }
.chart a:hover { background: var(--page); }
.chart svg { width: 100%; height: .8rem; fill: var(--tone); }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
input { width: 100%; margin: .4rem 0; padding: .55rem .75rem; color: inherit; font: inherit; }
details { margin: .5rem 0; }
details.card { border-left: 4px solid var(--tone); }
summary { padding: .6rem .9rem; cursor: pointer; }
summary code { font-weight: 700; }
summary .faint { display: block; }
details > p { margin: 0 .9rem .6rem; }
ol, ul { margin: 0; padding: 0; list-style: none; }
li { padding: .6rem .9rem; border-top: 1px solid var(--line); }
ul li:first-child { border-top: 0; }
ul.error { border-left: 4px solid var(--tone); }
pre { margin: .3rem 0 0; padding: .35rem .5rem; border-radius: 4px; background: var(--page); white-space: break-spaces;
  word-break: break-all; direction: ltr; unicode-bidi: bidi-override; }
mark { padding: 0 1px; border-bottom: 2px solid var(--tone); color: inherit;
  background: color-mix(in srgb, var(--tone) 28%, transparent); }
mark:empty { border-left: 3px solid var(--tone); }
table { width: 100%; border-spacing: 0; }
th, td { padding: .35rem .9rem; text-align: left; }
td { border-top: 1px solid var(--line); }
td:first-child { width: 100%; }
.name { display: inline-block; text-decoration: inherit; }
td a { display: block; }
@media (max-width: 44rem) {
  .chart a { grid-template-columns: 1fr auto; }
  th, td { padding: .35rem .4rem; font-size: .875rem; }
  th.number { font-size: .75rem; }
  .chart a { padding: .25rem 0; column-gap: .4rem; }
  .chart code { font-size: .75rem; }
  .chart .number { font-size: .875rem; }
  ul .faint { display: block; }
  .chart svg { grid-area: 2 / 1 / 3 / 3; height: .5rem; }
}
`;

export const SCRIPT = `
const search = document.querySelector('input');
const groups = [...document.querySelectorAll('details')];
// With the id of a file, the examples of just that file are shown, since its name may be part of another's.
function filter(file) {
  const words = search.value.toLowerCase().split(' ').filter(Boolean);
  let matches = 0;
  for (const group of groups) {
    const heading = group.querySelector('summary code').textContent + ' ' + group.classList[1];
    const examples = [...group.querySelectorAll('li')];
    for (const example of examples) {
      const text = (heading + ' ' + example.textContent).toLowerCase();
      example.hidden = file ? example.dataset.file !== file : !words.every((word) => text.includes(word));
    }
    const shown = examples.filter((example) => !example.hidden).length;
    group.hidden = shown === 0;
    group.open = words.length > 0 && shown > 0;
    for (const repeat of group.querySelectorAll('.repeat')) repeat.hidden = words.length > 0;
    matches += shown;
  }
  document.querySelector('output').textContent = words.length > 0 ? 'Matching examples on this page: ' + matches : '';
}
search.hidden = false;
search.addEventListener('input', () => filter());
for (const link of document.querySelectorAll('td a')) {
  link.addEventListener('click', (event) => {
    event.preventDefault();
    search.value = link.textContent;
    filter(link.dataset.file);
    location.hash = 'examples';
    document.querySelector('#examples').scrollIntoView();
    document.querySelector('details:not([hidden]) summary').focus({ preventScroll: true });
  });
}
for (const link of document.querySelectorAll('.chart a')) {
  link.addEventListener('click', () => {
    search.value = '';
    filter();
    document.querySelector(link.hash).open = true;
  });
}
`;
